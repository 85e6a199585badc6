// Style props on the element that you already need.
import { Box } from 'sheer-ui';

export default function Example() {
  return (
    <Box
      as="blockquote"
      margin="none"
      paddingBlock="small"
      paddingInline={{ base: 'medium', tablet: 'large' }}
      borderInlineStartWidth="thick"
      borderColor="accent"
      color="textMuted"
    >
      The best wrapper is the one that you did not need.
    </Box>
  );
}
