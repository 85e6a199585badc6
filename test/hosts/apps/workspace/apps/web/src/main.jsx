import 'sheer-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { Panel } from 'ui';

createRoot(document.getElementById('root')).render(<Panel inset="snug" />);
