import type { ReactNode } from 'react';
import { Box, Flex, Link, Text, type BoxProps } from 'sheer-ui';

type BreadcrumbsProps = BoxProps<'nav'> & {
  ancestors: readonly { label: string; href: string }[];
  current: string;
};

/** On a narrow screen only the current page shows. */
export function Breadcrumbs({ ancestors, current, ...props }: BreadcrumbsProps): ReactNode {
  return (
    <Box as="nav" aria-label="Breadcrumbs" {...props}>
      <Flex as="ol" align="center" gap="small" fontSize="small">
        {ancestors.map(({ label, href }) => (
          <Flex key={href} as="li" gap="small" color="textMuted" display={{ base: 'none', tablet: 'flex' }}>
            <Link href={href} variant="plain" color={{ base: 'textMuted', hover: 'text' }}>
              {label}
            </Link>
            <span aria-hidden>/</span>
          </Flex>
        ))}
        <Text as="li" aria-current="page" size="small" fontWeight="medium">
          {current}
        </Text>
      </Flex>
    </Box>
  );
}
