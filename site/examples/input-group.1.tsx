// An icon, a unit or a Button shares the control's frame.
import { Search } from 'lucide-react';
import { Button, Field, Input, InputGroup, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="medium" maxWidth="medium">
      <Field label="Weight">
        <InputGroup>
          <Input type="number" defaultValue={12} />
          kg
        </InputGroup>
      </Field>
      <InputGroup>
        <Search size={16} />
        <Input aria-label="Search" placeholder="Search" />
        <Button size="small" variant="soft">
          Go
        </Button>
      </InputGroup>
    </Stack>
  );
}
