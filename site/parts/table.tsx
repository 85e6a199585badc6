import type { ReactNode } from 'react';
import { Box, Card, Text } from 'sheer-ui';

const cell = { paddingBlock: 'small', paddingInline: 'medium', textAlign: 'start', verticalAlign: 'top' } as const;

export function Table({ head, rows }: { head: ReactNode[]; rows: ReactNode[][] }): ReactNode {
  return (
    <Card padding="none" overflowX="auto" tabIndex={0}>
      <Text as="table" size="small" lineHeight="medium" width="full" borderCollapse="collapse">
        <Box as="thead" background="surfaceMuted">
          <tr>
            {head.map((label, index) =>
              label ? (
                <Box as="th" key={index} scope="col" fontWeight="semibold" {...cell}>
                  {label}
                </Box>
              ) : (
                <td key={index} />
              ),
            )}
          </tr>
        </Box>
        <tbody>
          {rows.map((row, key) => (
            <Box as="tr" key={key} borderTopWidth="thin">
              {row.map((content, index) => (
                <Box as="td" key={index} minWidth="[7rem]" {...cell}>
                  {content}
                </Box>
              ))}
            </Box>
          ))}
        </tbody>
      </Text>
    </Card>
  );
}
