import { Box, Card, Disclosure } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

// prettier-ignore
test.each([
  ['by itself', <Disclosure summary="More"><p>Body</p></Disclosure>],
  ['with a summary child', <Disclosure><summary>More</summary><p>Body</p></Disclosure>],
  ['by asChild', <Disclosure summary="More" asChild><Card as="details"><p>Body</p></Card></Disclosure>],
  ['by render', <Disclosure summary="More" render={<details />}><p>Body</p></Disclosure>],
  ['by a function child', <Disclosure summary="More">{(props) => <details {...props}><p>Body</p></details>}</Disclosure>],
])('it is a summary and the content, with no wrapper: %s', (_, node) => {
  expect(render(node).element.innerHTML).toBe('<summary>More</summary><p>Body</p>');
});

test('Enter and Space open and close it, and those that share a name close each other', async () => {
  const onToggle = vi.fn();
  render(
    <>
      <Disclosure id="first" name="faq" summary="First" onToggle={onToggle} />
      <Disclosure id="second" name="faq" summary="Second" />
    </>,
  );
  const open = () => [byId('first').open, byId('second').open];
  byId('first').firstChild.focus();
  await userEvent.keyboard('{Enter}');
  expect(open()).toEqual([true, false]);
  await userEvent.keyboard('{Tab} ');
  await expect.poll(open).toEqual([false, true]);
  expect(onToggle).toHaveBeenCalled();
});

test('style props on a summary win', () => {
  const { element } = render(
    <Disclosure>
      <Box as="summary" padding="large" />
    </Disclosure>,
  );
  expect(css(element.firstChild, 'paddingRight')).toBe('24px');
});
