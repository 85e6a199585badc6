import { createRef } from 'react';
import { Box, Card, cardProps } from 'sheer-ui';

export const uses = [
  <Box as="a" href="/" ref={createRef<HTMLAnchorElement>()} padding="small" />,
  <Card render={(props) => <li {...props} />} />,
  <ul {...cardProps()} />,
  // @ts-expect-error: a div has no href
  <Box href="/" />,
];
