import type { ReactNode } from 'react';
import { Box, Card, Table as SheerTable } from 'sheer-ui';

export function Table({ head, rows }: { head: ReactNode[]; rows: ReactNode[][] }): ReactNode {
  return (
    <Card padding="none" overflowX="auto" tabIndex={0}>
      <SheerTable lineHeight="medium" fontVariantNumeric="normal">
        <Box as="thead" data-pagefind-ignore="" background="surfaceMuted" color="text">
          <tr>
            {head.map((label, index) =>
              label ? (
                <th key={index} scope="col">
                  {label}
                </th>
              ) : (
                <td key={index} />
              ),
            )}
          </tr>
        </Box>
        <tbody>
          {rows.map((row, key) => (
            <tr key={key}>
              {row.map((content, index) => (
                <Box as="td" key={index} minWidth="[7rem]" verticalAlign="top">
                  {content}
                </Box>
              ))}
            </tr>
          ))}
        </tbody>
      </SheerTable>
    </Card>
  );
}
