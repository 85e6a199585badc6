import { Box } from 'sheer-ui';

export const Panel = ({ inset }) => <Box as="main" padding={inset} marginTop="xlarge" />;
