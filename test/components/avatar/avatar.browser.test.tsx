import { renderToStaticMarkup } from 'react-dom/server';
import { Avatar, Button, Inline } from 'sheer-ui';
import { expect, test } from 'vitest';
import { violations } from '../../support/axe.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

test.each([
  ['Ada King', 'AK'],
  ['  ada  augusta king-noel ', 'AK'],
  ['Ada', 'A'],
  ['Ada King (admin)', 'AK'],
  ['"Ada" 🎉 King ✨', 'AK'],
  ['e\u0301mile Zola', 'E\u0301Z'],
  ['𠮷田 太郎', '𠮷太'],
  ['3 Rivers', '3R'],
  ['🎉', ''],
])('the initials of %j are %j', (name, initials) => {
  const { element } = render(<Avatar name={name} />);
  expect([element.textContent, element.role, element.ariaLabel]).toEqual([initials, 'img', name]);
});

test('it is one element with no script, whose image lies over the initials', () => {
  const html = renderToStaticMarkup(<Avatar name="Ada King" src="/missing.png" background="accentSubtle" />);
  const node = render(<div dangerouslySetInnerHTML={{ __html: html }} />).element.firstElementChild;
  const image = getComputedStyle(node, '::after');
  expect([node.textContent, node.children.length]).toEqual(['AK', 0]);
  expect([image.backgroundImage, image.backgroundSize, image.width]).toEqual([
    `url("${location.origin}/missing.png")`,
    'cover',
    '36px',
  ]);
  expect(css(node, 'backgroundSize')).toMatch(/^0px/);
});

test.each(['/a b(1).png', '/a");color:red;--x:url("b', '/a\\', '/a\n;color:red'])(
  'the address %j stays an address',
  (src) => {
    const html = renderToStaticMarkup(<Avatar src={src} />);
    const { style } = render(<div dangerouslySetInnerHTML={{ __html: html }} />).element.firstElementChild;
    expect([...style]).toEqual(['background-image']);
  },
);

test('each size is as tall as that Button, and stays round in a tight row', () => {
  const { element } = render(
    <Inline flexWrap="nowrap" width="32" align="stretch">
      {['small', 'medium', 'large'].map((size) => (
        <Avatar key={size} size={size} name="Ada King" />
      ))}
    </Inline>,
  );
  const heights = [
    ...render(
      <div>
        {['small', 'medium', 'large'].map((size) => (
          <Button key={size} size={size}>
            A
          </Button>
        ))}
      </div>,
    ).element.children,
  ];
  expect([...element.children].map((node) => [node.offsetWidth, node.offsetHeight])).toEqual(
    heights.map(({ offsetHeight }) => [offsetHeight, offsetHeight]),
  );
});

test('a button or a link keeps its role, children replace the initials, and one with no name has no role', async () => {
  render(
    <>
      <Avatar id="button" as="button" name="Ada King" />
      <Avatar id="link" asChild name="Ada King" tone="accent">
        <a href="#ada" />
      </Avatar>
      <Avatar id="more" name="3 more" tone="positive">
        +3
      </Avatar>
      <Avatar id="plain" src={null} name={null} />
    </>,
  );
  expect(['button', 'link', 'more', 'plain'].map((id) => [byId(id).role, byId(id).textContent])).toEqual([
    [null, 'AK'],
    [null, 'AK'],
    ['img', '+3'],
    [null, ''],
  ]);
  expect(byId('button').type).toBe('button');
  // Initials stand for a picture, and are no label that a user would speak.
  expect(await violations(['label-content-name-mismatch'])).toEqual([]);
});
