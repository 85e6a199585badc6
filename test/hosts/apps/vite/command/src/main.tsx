import './sheer/styles.css';
import { createRoot } from 'react-dom/client';
import { Heading, Stack, Theme, vars } from 'sheer-ui';
import { Toolbar } from 'sheer-ui/toolbar';

createRoot(document.getElementById('root')!).render(
  <Stack
    as="main"
    spacing={['400']}
    background="background.brand"
    borderRadius="small"
    style={{ top: vars.space['400'] }}
  >
    <Theme name="forest" asChild>
      <Heading color="text.brand">Title</Heading>
    </Theme>
    <Toolbar padding={{ tablet: '400' }} />
  </Stack>,
);
