import { withSheer } from 'sheer-ui/next';

export default withSheer({ devIndicators: false }, { prune: !process.env.UNPRUNED });
