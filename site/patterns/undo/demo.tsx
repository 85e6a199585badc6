import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Card, Flex, Stack } from 'sheer-ui';
import { Toaster } from 'sheer-ui/toast';
import { sampleReleases } from '../releases.js';
import { useUndoableList } from './use-undoable-list.js';

export default function Demo(): ReactNode {
  const { items, remove } = useUndoableList(sampleReleases.slice(0, 4));
  return (
    <>
      <Card padding="none" maxWidth="medium" render={<Stack as="ul" dividers />}>
        {items.map((item) => (
          <Flex
            key={item.id}
            as="li"
            align="center"
            justify="space-between"
            padding="small"
            paddingInlineStart="medium"
          >
            {item.name}
            <Button
              variant="ghost"
              tone="critical"
              size="small"
              aria-label={`Delete ${item.name}`}
              icon={<Trash2 size={16} />}
              onClick={() => remove([item])}
            />
          </Flex>
        ))}
      </Card>
      <Toaster />
    </>
  );
}
