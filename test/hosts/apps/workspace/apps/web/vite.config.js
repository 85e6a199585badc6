import { sheer } from 'sheer-ui/vite';

const stories = process.env.STORYBOOK ? { content: ['.storybook'] } : { exclude: ['**/*.stories.*'] };

export default { plugins: [sheer({ sources: '../../packages/ui/tokens.json', ...stories })] };
