// The error is joined to the control, and marks it invalid. Remove the space to fix it.
import { useState } from 'react';
import { Field, Input } from 'sheer-ui';

export default function Example() {
  const [name, setName] = useState('north studio');
  return (
    <Field
      label="Workspace"
      description="It is part of your address."
      error={/\s/.test(name) && 'Use no spaces.'}
      maxWidth="medium"
    >
      <Input value={name} onChange={(event) => setName(event.target.value)} />
    </Field>
  );
}
