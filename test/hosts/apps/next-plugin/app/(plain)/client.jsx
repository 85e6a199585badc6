'use client';
import { useEffect, useState } from 'react';
import { Button, Inline, Input } from 'sheer-ui';

export function Client() {
  const [busy, setBusy] = useState();
  useEffect(() => {
    const timer = setTimeout(setBusy, 0, true);
    return () => clearTimeout(timer);
  }, []);
  return (
    <Inline spacing="small">
      <Input aria-label="Amount" size="small" width="128" />
      <Button variant="soft" data-busy={busy} paddingInline={{ busy: 'xlarge' }}>
        Send
      </Button>
    </Inline>
  );
}
