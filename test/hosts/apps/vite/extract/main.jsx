import 'sheer-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { Box, createComponent } from 'sheer-ui';
import { callout } from './callout.css';
import { snap, strip } from './snap.css';

const Callout = createComponent({ name: 'Callout', as: 'aside', recipe: callout });

createRoot(document.getElementById('root')).render(
  <Callout loud paddingBottom="xxsmall">
    <Box as="nav" display="grid" className={`${strip} ${snap({ scrollPaddingInline: 'xlargePlus' })}`} />
  </Callout>,
);
