import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Card, Field, Heading, Input, Stack, Text } from 'sheer-ui';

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
        <Field label="Project">
          <Input name="project" required />
        </Field>
        <Field label="Amount in dollars">
          <Input name="amount" type="number" min={1} required />
        </Field>
        <Button type="submit" icon={<Plus size={16} />}>
          Create draft
        </Button>
        <Text as="output" size="small" color="positiveText">
          {created && `Created a draft for ${created}.`}
        </Text>
      </Stack>
    </Card>
  );
}
