import { createElement as h } from 'react';
import { Card, Heading, Stack, Theme, ThemeScript } from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';

export const page = h(
  Theme,
  { mode: 'dark', render: h(Stack, { as: 'main', spacing: ['xsmall', { tablet: 'large' }] }) },
  h(Heading, { level: 1 }, 'Strict'),
  h(Card, { padding: 'large' }, h(ThemeScript, { nonce: 'n' })),
  h(MenuProvider, null, h(MenuButton, null, 'More'), h(Menu, { portal: true }, h(MenuItem, null, 'Rename'))),
);
