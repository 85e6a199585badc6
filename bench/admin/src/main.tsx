import { createRoot } from 'react-dom/client';
import 'sheer-ui/styles.css';
import { App } from './app.js';
import { loadShop } from './shop.js';

const root = createRoot(document.body.appendChild(document.createElement('div')));
root.render(<App shop={await loadShop()} initialPage={location.hash.slice(1)} />);
