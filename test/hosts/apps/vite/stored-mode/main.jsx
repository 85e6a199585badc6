import { createRoot } from 'react-dom/client';
import { Button, setThemeMode } from 'sheer-ui';

createRoot(document.getElementById('root')).render(<Button onClick={() => setThemeMode('dark')}>Dark</Button>);
