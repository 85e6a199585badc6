import { Box, Card } from 'sheer-ui';
import { expect, test } from 'vitest';
import { addStylesheet, css, setWidth } from '../support/page.js';
import { byId, render } from '../support/render.js';

const keywords = ['inherit', 'initial', 'unset', 'revert', 'revert-layer'];

// Inherited or not, shorthands and longhands, and a side that merging may restate.
const around = {
  color: 'rgb(1, 2, 3)',
  padding: '7px',
  paddingLeft: '9px',
  marginTop: '5px',
  borderRadius: '3px',
  fontWeight: '300',
  textAlign: 'right',
  display: 'grid',
  cursor: 'move',
};

test.each(keywords)('[%s] does what the keyword does in CSS, for every property at once', (keyword) => {
  addStylesheet('@layer low{button{padding:11px;color:rgb(4,5,6)}}', 'before');
  const each = (value) => Object.fromEntries(Object.keys(around).map((name) => [name, value(name)]));
  addStylesheet(
    `#plain{${Object.keys(around)
      .map((name) => `${name.replace(/[A-Z]/g, '-$&')}:${keyword}`)
      .join(';')}}`,
    'after',
  );
  render(
    <Box {...each((name) => `[${around[name]}]`)}>
      <button id="plain" />
      <Box as="button" id="sheer" {...each(() => `[${keyword}]`)} />
    </Box>,
  );
  const read = (id) => each((name) => css(byId(id), name));
  expect(read('sheer')).toEqual(read('plain'));
});

test('keywords mix on one element, hold under conditions, and reach no descendant', async () => {
  render(
    <Box padding="[40px]" borderRadius="large" color="[red]">
      <Card
        as="li"
        id="card"
        padding={{ base: 'small', tablet: '[ INHERIT ]' }}
        borderRadius="[inherit]"
        color="[initial]"
        display={{ base: 'none', tablet: '[revert]' }}
      >
        <Box id="inner" padding="[unset]" borderRadius="[2px]" />
      </Card>
    </Box>,
  );
  const read = (id) => ['paddingTop', 'borderRadius', 'color', 'display'].map((key) => css(byId(id), key));
  expect([read('card'), read('inner')]).toEqual([
    ['40px', '12px', 'rgb(0, 0, 0)', 'list-item'],
    ['0px', '2px', 'rgb(0, 0, 0)', 'block'],
  ]);
  await setWidth('base');
  expect([css(byId('card'), 'paddingTop'), css(byId('card'), 'display')]).toEqual(['8px', 'none']);
});

test('a keyword in a stronger shorthand reaches a weaker longhand', () => {
  render(
    <Box padding="[40px]">
      <Box paddingLeft="small" render={<Box id="box" padding={{ tablet: '[inherit]' }} />} />
    </Box>,
  );
  expect(css(byId('box'), 'padding')).toBe('40px');
});
