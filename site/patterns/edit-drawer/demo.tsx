import { useState, type ReactNode } from 'react';
import { Button } from 'sheer-ui';
import { sampleReleases } from '../releases.js';
import { EditDrawer } from './edit-drawer.js';

export default function Demo(): ReactNode {
  const [release, setRelease] = useState(sampleReleases[0]!);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Edit “{release.name}”</Button>
      <EditDrawer open={open} onClose={() => setOpen(false)} release={release} onSave={setRelease} />
    </>
  );
}
