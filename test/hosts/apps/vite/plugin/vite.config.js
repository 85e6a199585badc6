import { sheer } from 'sheer-ui/vite';

export default { plugins: [sheer({ sources: 'tokens.json' })] };
