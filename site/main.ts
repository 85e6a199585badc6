import { hydrateRoot } from 'react-dom/client';
import { loadDocument } from './document.js';

void loadDocument(document.documentElement.dataset.path ?? '/').then((page) => hydrateRoot(document, page));
