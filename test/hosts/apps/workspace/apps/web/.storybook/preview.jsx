import 'sheer-ui/styles.css';
import { Box } from 'sheer-ui';

const frame = (Story) => (
  <Box as="section" paddingTop="xxxlarge">
    <Story />
  </Box>
);

export default { decorators: [frame] };
