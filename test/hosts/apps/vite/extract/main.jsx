import 'sheer-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { createComponent } from 'sheer-ui';
import { callout } from './callout.css';

const Callout = createComponent({ name: 'Callout', as: 'aside', recipe: callout });

createRoot(document.getElementById('root')).render(<Callout loud paddingBottom="xxsmall" />);
