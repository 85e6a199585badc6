// Renders any TanStack table that has these features: sorting, filters, selection and pages.
import {
  columnFilteringFeature,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFns,
  metaHelper,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  sortFns,
  tableFeatures,
  type ReactTable,
  type RowData,
} from '@tanstack/react-table';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Box, Button, Card, Flex, Skeleton, styled, Table, Text, type CardProps } from 'sheer-ui';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { Pagination } from '../pagination/pagination.js';

export const features = tableFeatures({
  columnFilteringFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  sortedRowModel: createSortedRowModel(),
  filterFns,
  sortFns,
  /** A `control` column is as narrow as it can be, and a `secondary` one shows only on a wide screen. */
  columnMeta: metaHelper<{ kind?: 'control' | 'secondary' }>(),
});

const Cell = styled('td', {
  base: {
    paddingBlock: 'small',
    paddingInline: { base: 'small', tablet: 'smallPlus' },
    whiteSpace: { tablet: 'nowrap' },
  },
  variants: {
    kind: { control: { width: '24' }, secondary: { display: { base: 'none', tablet: '[table-cell]' } } },
  },
});

const sortIcons = { asc: <ArrowUp size={14} />, desc: <ArrowDown size={14} />, none: <ChevronsUpDown size={14} /> };
const sortNames = { asc: 'ascending', desc: 'descending', none: undefined } as const;

interface TableProps<Row extends RowData> {
  table: ReactTable<typeof features, Row>;
}

function Head<Row extends RowData>({ table }: TableProps<Row>): ReactNode {
  return table.getLeafHeaders().map((header) => {
    const { column } = header;
    const order = column.getIsSorted() || 'none';
    const title = <table.FlexRender header={header} />;
    return (
      <Cell
        key={header.id}
        as="th"
        scope="col"
        kind={column.columnDef.meta?.kind}
        aria-sort={sortNames[order]}
        paddingBlock="xsmallPlus"
      >
        {column.getCanSort() ? (
          <Button
            variant="ghost"
            tone="neutral"
            size="small"
            paddingInline="small"
            marginInline="-small"
            onClick={column.getToggleSortingHandler()}
          >
            {title}
            {sortIcons[order]}
          </Button>
        ) : (
          title
        )}
      </Cell>
    );
  });
}

function Rows<Row extends RowData>({ table }: TableProps<Row>): ReactNode {
  const { rows } = table.getRowModel();
  if (!rows.length)
    return (
      <tr>
        <Cell colSpan={table.getLeafHeaders().length} paddingBlock="xxlarge" textAlign="center" color="textMuted">
          Nothing matches.
        </Cell>
      </tr>
    );
  return rows.map((row) => (
    <Box key={row.id} as="tr" background={row.getIsSelected() ? 'accentSubtle' : { hover: 'canvas' }}>
      {row.getAllCells().map((cell) => (
        <Cell key={cell.id} kind={cell.column.columnDef.meta?.kind}>
          <table.FlexRender cell={cell} />
        </Cell>
      ))}
    </Box>
  ));
}

function LoadingRows<Row extends RowData>({ table }: TableProps<Row>): ReactNode {
  return Array.from({ length: table.state.pagination.pageSize }, (_, row) => (
    <tr key={row}>
      {table.getLeafHeaders().map(({ id, column }) => (
        <Cell key={id} kind={column.columnDef.meta?.kind}>
          <Skeleton height="16" marginBlock="xsmallPlus" />
        </Cell>
      ))}
    </tr>
  ));
}

function Footer<Row extends RowData>({ table }: TableProps<Row>): ReactNode {
  const { pageIndex, pageSize } = table.state.pagination;
  return (
    <Flex wrap align="center" gap="smallPlus">
      <Text role="status" size="small" color="textMuted" marginInlineEnd="auto">
        {table.getFilteredSelectedRowModel().rows.length} of {table.getRowCount()} selected
      </Text>
      <SelectProvider value={`${pageSize}`} setValue={(size) => table.setPageSize(Number(size))}>
        <SelectButton aria-label="Rows on a page" size="small" />
        <SelectPopover>
          {[6, 12, 24].map((size) => (
            <SelectItem key={size} value={`${size}`}>
              {size} rows
            </SelectItem>
          ))}
        </SelectPopover>
      </SelectProvider>
      <Pagination
        page={pageIndex + 1}
        pageCount={Math.max(table.getPageCount(), 1)}
        setPage={(page) => table.setPageIndex(page - 1)}
      />
    </Flex>
  );
}

/** Other props go to the frame, which scrolls where the table does not fit. */
export function DataTable<Row extends RowData>({
  table,
  loading,
  ...props
}: TableProps<Row> & CardProps<'section'> & { loading: boolean }): ReactNode {
  return (
    <>
      <Card as="section" tabIndex={0} padding="none" position="relative" overflowX="auto" {...props}>
        <Table aria-busy={loading}>
          <Box as="thead" background="canvas">
            <tr>
              <Head table={table} />
            </tr>
          </Box>
          <tbody>{loading ? <LoadingRows table={table} /> : <Rows table={table} />}</tbody>
        </Table>
      </Card>
      <Footer table={table} />
    </>
  );
}
