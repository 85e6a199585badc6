import type { ReactNode } from 'react';
import { toast, Toaster } from 'sheer-ui/toast';
import { sampleReleases } from '../releases.js';
import { useUndoableList } from '../undo/use-undoable-list.js';
import { ReleaseTable } from './release-table.js';

export default function Demo(): ReactNode {
  const { items, save, remove } = useUndoableList(sampleReleases);
  return (
    <>
      <ReleaseTable
        releases={items}
        onEdit={({ name }) => toast(`This is where “${name}” would open.`)}
        onDuplicate={(release) => save({ ...release, id: Date.now() })}
        onDelete={remove}
      />
      <Toaster />
    </>
  );
}
