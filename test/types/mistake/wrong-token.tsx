import { Box } from 'sheer-ui';

export const link = <Box as="a" href="/" padding="huge" />;
