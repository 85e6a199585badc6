import { createColumnHelper } from '@tanstack/react-table';
import { Copy, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { createContext, useContext, type ReactNode } from 'react';
import { Button, Checkbox, Flex, Progress, Text, VisuallyHidden } from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator } from 'sheer-ui/menu';
import { formatDay } from '../date-picker/date-picker.js';
import { StatusBadge, statusIcons, TeamAvatar } from '../release-parts.js';
import type { Release } from '../releases.js';
import type { features } from './data-table.js';

export interface ReleaseActions {
  onEdit: (release: Release) => void;
  onDuplicate: (release: Release) => void;
  onDelete: (releases: Release[]) => void;
}

// By context, so that the columns never change, and a cell is never mounted again.
export const ActionsContext = createContext<ReleaseActions | undefined>(undefined);

function RowMenu({ release }: { release: Release }): ReactNode {
  const { onEdit, onDuplicate, onDelete } = useContext(ActionsContext)!;
  return (
    <MenuProvider placement="bottom-end">
      <MenuButton
        as={Button}
        variant="ghost"
        tone="neutral"
        size="small"
        aria-label={`Actions for ${release.name}`}
        icon={<Ellipsis size={16} />}
      />
      <Menu>
        <MenuItem onClick={() => onEdit(release)}>
          <Pencil size={14} />
          Edit
        </MenuItem>
        <MenuItem onClick={() => onDuplicate(release)}>
          <Copy size={14} />
          Duplicate
        </MenuItem>
        <MenuSeparator />
        <MenuItem color="criticalText" onClick={() => onDelete([release])}>
          <Trash2 size={14} />
          Delete
        </MenuItem>
      </Menu>
    </MenuProvider>
  );
}

const column = createColumnHelper<typeof features, Release>();

export const columns = column.columns([
  column.display({
    id: 'select',
    meta: { kind: 'control' },
    header: ({ table }) => (
      <Checkbox
        aria-label="Select this page"
        checked={table.getIsAllPageRowsSelected()}
        indeterminate={table.getIsSomePageRowsSelected() && !table.getIsAllPageRowsSelected()}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
    ),
    cell: ({ row }) => (
      <Checkbox
        aria-label={`Select ${row.original.name}`}
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    ),
  }),
  column.accessor('name', {
    header: 'Release',
    filterFn: 'includesString',
    cell: ({ getValue }) => (
      <Text size="small" fontWeight="medium">
        {getValue()}
      </Text>
    ),
  }),
  column.accessor('team', {
    header: 'Team',
    meta: { kind: 'secondary' },
    cell: ({ getValue }) => (
      <Flex align="center" gap="small">
        <TeamAvatar team={getValue()} />
        {getValue()}
      </Flex>
    ),
  }),
  column.accessor('status', {
    header: 'Status',
    filterFn: (row, _, chosen: string[]) => !chosen.length || chosen.includes(row.original.status),
    cell: ({ getValue }) => (
      <StatusBadge status={getValue()} paddingInlineStart="xsmall">
        {statusIcons[getValue()]}
        {getValue()}
      </StatusBadge>
    ),
  }),
  column.accessor('progress', {
    header: 'Progress',
    meta: { kind: 'secondary' },
    cell: ({ getValue }) => (
      <Flex align="center" gap="small" color="textMuted">
        <Progress aria-hidden value={getValue()} max={100} size="small" width="64" />
        {getValue()}%
      </Flex>
    ),
  }),
  column.accessor('due', { header: 'Due', meta: { kind: 'secondary' }, cell: ({ getValue }) => formatDay(getValue()) }),
  column.display({
    id: 'actions',
    meta: { kind: 'control' },
    header: () => <VisuallyHidden>Actions</VisuallyHidden>,
    cell: ({ row }) => <RowMenu release={row.original} />,
  }),
]);
