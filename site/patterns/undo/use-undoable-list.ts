import { useMemo, useState } from 'react';
import { toast } from 'sheer-ui/toast';

interface UndoableList<Item> {
  items: Item[];
  /** Adds an item, or replaces the one with its id. */
  save: (item: Item) => void;
  remove: (items: readonly Item[]) => void;
}

/** A list whose deletions can be undone from a toast, each apart from the others and in any order. */
export function useUndoableList<Item extends { id: number; name: string }>(initial: Item[]): UndoableList<Item> {
  // A deleted item keeps its place, and is only marked.
  const [entries, setEntries] = useState(() => initial.map((item) => ({ item, isDeleted: false })));
  const items = useMemo(() => entries.filter(({ isDeleted }) => !isDeleted).map(({ item }) => item), [entries]);

  function save(item: Item): void {
    const entry = { item, isDeleted: false };
    setEntries((all) => {
      const index = all.findIndex((other) => other.item.id === item.id);
      return index < 0 ? [entry, ...all] : all.with(index, entry);
    });
    toast.success(`Saved “${item.name}”`);
  }

  function remove(gone: readonly Item[]): void {
    const ids = new Set(gone.map(({ id }) => id));
    const mark = (isDeleted: boolean): void =>
      setEntries((all) => all.map((entry) => (ids.has(entry.item.id) ? { ...entry, isDeleted } : entry)));
    mark(true);
    toast(gone.length === 1 ? `Deleted “${gone[0]!.name}”` : `Deleted ${gone.length} items`, {
      action: { label: 'Undo', onClick: () => mark(false) },
      duration: 10_000,
    });
  }

  return { items, save, remove };
}
