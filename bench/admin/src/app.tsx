import { useReducer, useState, type ReactNode } from 'react';
import { Container, Grid, Stack, Theme } from 'sheer-ui';
import { Header } from './layout/header.js';
import { Sidebar } from './layout/sidebar.js';
import { pages } from './pages/pages.js';
import type { Shop } from './shop.js';
import { initialShell, shellReducer } from './state/shell.js';
import { Notice } from './ui/notice.js';

export function App({ shop, initialPage }: { shop: Shop; initialPage: string }): ReactNode {
  const [shell, dispatch] = useReducer(shellReducer, initialShell);
  const [pageId, setPageId] = useState(initialPage);
  const { id, title, Page } = pages.find((page) => page.id === pageId) ?? pages[0];
  return (
    <Theme mode={shell.mode} asChild>
      <Grid columns={{ base: 1, desktop: '[auto minmax(0, 1fr)]' }} minHeight="screen" background="canvas">
        <Sidebar name={shop.name} current={id} onNavigate={setPageId} {...shell.sidebar} />
        <Stack spacing="large" minWidth={0}>
          <Header title={title} member={shop.members[0]} shell={shell} dispatch={dispatch} />
          <Container paddingBottom="xxlarge" render={<Stack as="main" spacing="large" />}>
            {shop.notice && shell.notice.open && (
              <Notice {...shop.notice} onDismiss={() => dispatch({ type: 'dismissNotice' })} />
            )}
            <Page shop={shop} />
          </Container>
        </Stack>
      </Grid>
    </Theme>
  );
}
