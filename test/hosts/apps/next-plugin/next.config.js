import { withSheer } from 'sheer-ui/next';

const rules = process.env.TAILWIND_LOADER ? { '*.css': { loaders: ['@tailwindcss/turbopack'] } } : {};

export default withSheer({ devIndicators: false, turbopack: { rules } }, { prune: !process.env.UNPRUNED });
