import type { ReactNode } from 'react';
import { Flex, type TokenName } from 'sheer-ui';

interface AvatarProps {
  name: string;
  color: TokenName<'color'>;
  size?: TokenName<'size'>;
}

export function Avatar({ name, color, size = '40' }: AvatarProps): ReactNode {
  return (
    <Flex
      role="img"
      aria-label={name}
      align="center"
      justify="center"
      flexShrink={0}
      width={size}
      height={size}
      borderRadius="full"
      borderWidth="thick"
      borderColor={color}
      color={color}
      fontSize="xsmall"
      fontWeight="semibold"
    >
      {name.split(' ').map((word) => word[0])}
    </Flex>
  );
}
