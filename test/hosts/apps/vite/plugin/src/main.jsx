import 'sheer-ui/styles.css';
import { kitProps } from 'kit';
import { createRoot } from 'react-dom/client';
import { Box } from 'sheer-ui';
import sizes from './sizes.json';

createRoot(document.getElementById('root')).render(
  <Box gap="rooomy">
    {sizes.map((size) => (
      <Box as="p" key={size} padding={size} />
    ))}
    <aside {...kitProps()} />
  </Box>,
);
