import { renderToStaticMarkup } from 'react-dom/server';
import { Card, Stack, Text } from 'sheer-ui';
import { sizes } from './sizes.js';

function Note({ index, lines }) {
  return (
    <Card padding={sizes[index]} asChild>
      <Stack spacing={['small', 'large']}>
        <Text>{lines[0]}</Text>
        {lines[1] && <Text>{lines[1]}</Text>}
        <Text color="textMuted">Due on Friday</Text>
      </Stack>
    </Card>
  );
}

console.log(renderToStaticMarkup(<Note index={1} lines={['Invoice']} />));
