import { Plus } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Box, Button, Card, Heading, Stack, Text } from 'sheer-ui';

function Field({
  label,
  ...props
}: { label: string } & Pick<ComponentProps<'input'>, 'name' | 'type' | 'min' | 'placeholder'>): ReactNode {
  return (
    <Stack as="label" spacing="xsmall" fontSize="small" fontWeight="medium">
      {label}
      <Box
        as="input"
        required
        height="control"
        paddingInline="small"
        fontFamily="body"
        fontSize="small"
        color="text"
        background="surface"
        borderWidth="thin"
        borderColor={{ base: 'borderStrong', focus: 'focus' }}
        borderRadius="medium"
        {...props}
      />
    </Stack>
  );
}

export function InvoiceForm({ onCreate }: { onCreate: (project: string, amount: number) => void }): ReactNode {
  const [created, setCreated] = useState('');
  function create(data: FormData): void {
    const project = data.get('project') as string;
    onCreate(project, Number(data.get('amount')));
    setCreated(project);
  }
  return (
    <Card padding="large" asChild>
      <Stack
        as="form"
        id="new"
        aria-labelledby="new-title"
        spacing={['xxsmall', 'large', 'medium', 'large', 'small']}
        onSubmit={(event) => {
          event.preventDefault();
          create(new FormData(event.currentTarget));
          event.currentTarget.reset();
        }}
      >
        <Heading id="new-title" size="large">
          New invoice
        </Heading>
        <Text size="small" color="textMuted">
          It is saved as a draft
        </Text>
        <Field label="Project" name="project" type="text" />
        <Field label="Amount in dollars" name="amount" type="number" min={1} />
        <Button type="submit" icon={<Plus size={16} />}>
          Create draft
        </Button>
        <Text as="output" size="small" color="positive">
          {created && `Created a draft for ${created}.`}
        </Text>
      </Stack>
    </Card>
  );
}
