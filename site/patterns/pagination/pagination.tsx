import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Box, Button, Flex, styled, Text } from 'sheer-ui';

const PageButton = styled(Button, {
  base: { size: 'small', variant: 'ghost', tone: 'neutral', minWidth: '[1.75rem]', paddingInline: 'xsmall' },
  variants: { isCurrent: { true: { variant: 'outline' } } },
});

// `mirrored` is the config's condition for right-to-left text.
const Arrow = styled(Box, { base: { rotate: { mirrored: 180 } } });

interface PaginationProps {
  /** From 1. */
  page: number;
  pageCount: number;
  setPage: (page: number) => void;
}

/** The first page, the last, and those beside the current one. */
function pagesAround(page: number, pageCount: number): number[] {
  return [...new Set([1, page - 1, page, page + 1, pageCount])].filter((one) => one >= 1 && one <= pageCount);
}

export function Pagination({ page, pageCount, setPage }: PaginationProps): ReactNode {
  // With `disabled`, a button would drop the focus as the last page is reached.
  const stepTo = (next: number): object =>
    next < 1 || next > pageCount ? { 'aria-disabled': true } : { onClick: () => setPage(next) };
  return (
    <Flex as="nav" aria-label="Pages" align="center" gap="xxsmall">
      <PageButton
        aria-label="Previous page"
        icon={<Arrow render={<ChevronLeft size={16} />} />}
        {...stepTo(page - 1)}
      />
      {pagesAround(page, pageCount).flatMap((one, index, all) => [
        index > 0 && one > all[index - 1]! + 1 && (
          <Text key={-one} aria-hidden size="small" color="textMuted" paddingInline="xsmall">
            …
          </Text>
        ),
        <PageButton
          key={one}
          isCurrent={one === page}
          aria-current={one === page ? 'page' : undefined}
          onClick={() => setPage(one)}
        >
          {one}
        </PageButton>,
      ])}
      <PageButton aria-label="Next page" icon={<Arrow render={<ChevronRight size={16} />} />} {...stepTo(page + 1)} />
    </Flex>
  );
}
