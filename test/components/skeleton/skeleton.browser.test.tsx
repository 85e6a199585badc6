import { useEffect } from 'react';
import { Avatar, Button, Card, Input, Skeleton, Stack, Text } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { violations } from '../../support/axe.js';
import { needs } from '../../support/engine.js';
import { walk } from '../../support/keys.js';
import { css, emulateMedia } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const shapeOf = (node) => [node.offsetWidth, node.offsetHeight, css(node, 'borderTopLeftRadius')];

test('alone it is a line of the text around it', () => {
  render(
    <Text size="large" width="small">
      <Skeleton id="it" />
    </Text>,
  );
  expect(shapeOf(byId('it'))).toEqual([256, 28, '8px']);
});

test.each([
  [
    'a Button',
    <Button key="it" id="it">
      Save
    </Button>,
  ],
  [
    'a Card',
    <Card key="it" id="it">
      A title
    </Card>,
  ],
  ['an Avatar', <Avatar key="it" id="it" name="Ada King" />],
  ['an Avatar with no name', <Avatar key="it" id="it" />],
  ['an Input', <Input key="it" id="it" aria-label="Name" />],
])('with asChild it has the shape of %s, which stays the same element', (_, child) => {
  const { rerender } = render(
    <Skeleton asChild loading>
      {child}
    </Skeleton>,
  );
  const [node, shape] = [byId('it'), shapeOf(byId('it'))];
  expect([node.inert, css(node, 'webkitTextFillColor')]).toEqual([true, 'rgba(0, 0, 0, 0)']);
  rerender(
    <Skeleton asChild loading={false}>
      {child}
    </Skeleton>,
  );
  expect([byId('it'), shapeOf(node), node.inert, node.ariaHidden]).toEqual([node, shape, false, null]);
  expect(node.className).not.toContain('Skeleton');
});

test('its content is unseen and out of reach while it loads, and is not mounted again', async () => {
  const mounted = vi.fn();
  function Content() {
    useEffect(() => void mounted(), []);
    return (
      <Button id="inside" color="critical">
        Inside
      </Button>
    );
  }
  const page = (loading) => (
    <>
      <button id="first">First</button>
      <Skeleton loading={loading}>
        <Content />
      </Skeleton>
      <button>Last</button>
    </>
  );
  const { rerender } = render(page(true));
  expect(css(byId('inside'), 'visibility')).toBe('hidden');
  expect(await violations()).toEqual([]);
  byId('first').focus();
  await walk('Tab: Last');
  rerender(page(false));
  byId('first').focus();
  await walk('Tab: Inside');
  expect(mounted).toHaveBeenCalledOnce();
});

test('one with no content leaves no gap once it has loaded', () => {
  const { element } = render(
    <Stack spacing="large">
      <Skeleton loading={false} height="32" />
    </Stack>,
  );
  expect(element.children).toHaveLength(0);
});

test('it is still under reduced motion', async () => {
  const { element } = render(<Skeleton />);
  expect(css(element, 'animationName')).toBe('sh-Skeleton-pulse');
  await emulateMedia({ reducedMotion: 'reduce' });
  expect(css(element, 'animationName')).toBe('none');
});

test('in forced colours it is seen, and its text is not', async () => {
  needs('forcedColors');
  await emulateMedia({ forcedColors: 'active' });
  const { element } = render(<Skeleton>Text</Skeleton>);
  expect(css(element, 'backgroundColor')).toMatch(/^rgb\((?!255, 255, 255)/);
  expect(css(element, 'webkitTextFillColor')).toBe('rgba(0, 0, 0, 0)');
});
