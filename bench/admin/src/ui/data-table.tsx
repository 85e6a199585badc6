import {
  createSortedRowModel,
  metaHelper,
  rowSortingFeature,
  sortFns,
  tableFeatures,
  useTable,
  type ColumnDef,
  type RowData,
} from '@tanstack/react-table';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Box, Button, Table, type StyleProps, type TableProps } from 'sheer-ui';

interface ColumnLook {
  align?: StyleProps['textAlign'];
  width?: StyleProps['width'];
  isSecondary?: boolean;
}

export const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  sortFns,
  columnMeta: metaHelper<ColumnLook>(),
});

const sortIcons = { asc: <ArrowUp size={14} />, desc: <ArrowDown size={14} /> };

function cellProps({ align = 'start', width, isSecondary }: ColumnLook = {}): Pick<
  StyleProps,
  'textAlign' | 'width' | 'display'
> {
  return { textAlign: align, width, display: isSecondary ? { base: 'none', tablet: '[table-cell]' } : undefined };
}

type DataTableProps<Row extends RowData> = TableProps & {
  columns: ColumnDef<typeof features, Row>[];
  data: Row[];
  density: StyleProps['paddingBlock'];
};

export function DataTable<Row extends RowData>({ columns, data, density, ...props }: DataTableProps<Row>): ReactNode {
  const table = useTable({ features, columns, data });
  return (
    <Box overflowX="auto" tabIndex={0}>
      <Table {...props}>
        <thead>
          <tr>
            {table.getLeafHeaders().map((header) => {
              const { column } = header;
              const order = column.getIsSorted();
              return (
                <Box key={header.id} as="th" scope="col" {...cellProps(column.columnDef.meta)}>
                  {column.getCanSort() ? (
                    <Button
                      variant="ghost"
                      tone="neutral"
                      size="small"
                      marginInline="-small"
                      icon={order && sortIcons[order]}
                      onClick={column.getToggleSortingHandler()}
                    >
                      <table.FlexRender header={header} />
                    </Button>
                  ) : (
                    <table.FlexRender header={header} />
                  )}
                </Box>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Box key={row.id} as="tr" data-group background={{ hover: 'surfaceMuted' }}>
              {row.getAllCells().map((cell) => (
                <Box key={cell.id} as="td" paddingBlock={density} {...cellProps(cell.column.columnDef.meta)}>
                  <table.FlexRender cell={cell} />
                </Box>
              ))}
            </Box>
          ))}
        </tbody>
      </Table>
    </Box>
  );
}
