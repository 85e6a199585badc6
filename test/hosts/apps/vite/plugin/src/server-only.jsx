import { Box } from 'sheer-ui';

export const Faded = () => <Box opacity="faint" />;
