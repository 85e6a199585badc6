import { useTable } from '@tanstack/react-table';
import { Search, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button, Flex, Input, InputGroup, Stack } from 'sheer-ui';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { statusIcons } from '../release-parts.js';
import { statuses, type Release } from '../releases.js';
import { DataTable, features } from './data-table.js';
import { ActionsContext, columns, type ReleaseActions } from './release-columns.js';

const noReleases: Release[] = [];
const noStatuses: string[] = [];

/** While `releases` is `undefined` the rows are skeletons. */
export function ReleaseTable({
  releases,
  ...actions
}: ReleaseActions & { releases: Release[] | undefined }): ReactNode {
  const table = useTable({
    features,
    columns,
    data: releases ?? noReleases,
    getRowId: ({ id }) => `${id}`,
    initialState: { pagination: { pageIndex: 0, pageSize: 6 } },
    // An edit leaves the page where it is.
    autoResetPageIndex: false,
  });

  const lastPage = Math.max(table.getPageCount() - 1, 0);
  const isPastTheEnd = table.state.pagination.pageIndex > lastPage;
  useEffect(() => {
    if (isPastTheEnd) table.setPageIndex(lastPage);
  });

  function filter(column: 'name' | 'status', value: unknown): void {
    table.getColumn(column)!.setFilterValue(value);
    table.setPageIndex(0);
  }

  const frame = useRef<HTMLElement>(null);
  function onDelete(gone: Release[]): void {
    // The button that was used goes too, and would take the focus with it.
    frame.current?.focus();
    table.resetRowSelection();
    actions.onDelete(gone);
  }

  const selected = table.getFilteredSelectedRowModel().rows.map(({ original }) => original);
  const chosenStatuses = (table.getColumn('status')!.getFilterValue() as string[] | undefined) ?? noStatuses;
  return (
    <ActionsContext value={{ ...actions, onDelete }}>
      <Stack spacing="smallPlus">
        <Flex wrap gap="small">
          <InputGroup width={{ tablet: 'small' }}>
            <Search size={16} />
            <Input
              type="search"
              aria-label="Filter by name"
              placeholder="Filter releases"
              onChange={({ target }) => filter('name', target.value)}
            />
          </InputGroup>
          <SelectProvider value={chosenStatuses} setValue={(chosen) => filter('status', chosen)}>
            <SelectButton aria-label="Filter by status" placeholder="Any status" minWidth="xsmall">
              {chosenStatuses.length > 1 ? `${chosenStatuses.length} statuses` : undefined}
            </SelectButton>
            <SelectPopover>
              {statuses.map((status) => (
                <SelectItem key={status} value={status}>
                  {statusIcons[status]}
                  {status}
                </SelectItem>
              ))}
            </SelectPopover>
          </SelectProvider>
          {selected.length > 0 && (
            <Button
              variant="soft"
              tone="critical"
              marginInlineStart="auto"
              icon={<Trash2 size={16} />}
              onClick={() => onDelete(selected)}
            >
              Delete {selected.length}
            </Button>
          )}
        </Flex>
        <DataTable ref={frame} aria-label="Releases" table={table} loading={!releases} />
      </Stack>
    </ActionsContext>
  );
}
