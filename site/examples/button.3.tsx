// `loading` keeps the width and the focus. A lone icon makes a square, and a link can be disabled.
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, Inline } from 'sheer-ui';

export default function Example() {
  const [loading, setLoading] = useState(false);
  function save() {
    setLoading(true);
    setTimeout(() => setLoading(false), 2000);
  }
  return (
    <Inline spacing="small">
      <Button loading={loading} onClick={save}>
        Save changes
      </Button>
      <Button
        variant="soft"
        tone="critical"
        aria-label="Delete"
        icon={<Trash2 size={16} />}
      />
      <Button as="a" href="#next" variant="outline" disabled>
        Next page
      </Button>
    </Inline>
  );
}
