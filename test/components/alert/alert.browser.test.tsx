import { Alert, Link, Text, Theme } from 'sheer-ui';
import { expect, test } from 'vitest';
import { violations } from '../../support/axe.js';
import { byId, render } from '../../support/render.js';

const icon = <svg id="icon" aria-hidden viewBox="0 0 16 16" />;

function boxOfText(node) {
  const range = document.createRange();
  range.selectNodeContents(node);
  return range.getClientRects()[0];
}

test('it is a live region only when it is given a role, and its title is no attribute', () => {
  const { element } = render(
    <Alert tone="critical" title="Failed">
      Try again.
    </Alert>,
  );
  expect(element.getAttributeNames()).toEqual(['class']);
  expect(element.innerHTML).toBe('<strong class="sh-AlertTitle">Failed</strong>Try again.');
  expect(render(<Alert role="alert" />).element.role).toBe('alert');
});

test.each([
  ['text', 'Try again', 2],
  ['elements', [<Text key="a">One</Text>, <Text key="b">Two</Text>, <Text key="c">Three</Text>], 5],
  [
    'a sentence with a link',
    [
      'See ',
      <Link key="a" href="#a">
        the log
      </Link>,
      '.',
    ],
    4,
  ],
])('the title and %s start in one column beside the icon', (_, children, elements) => {
  for (const [dir, side] of [
    ['ltr', 'left'],
    ['rtl', 'right'],
  ]) {
    const { element } = render(
      <Alert dir={dir} icon={icon} title="Failed" padding="large">
        {children}
      </Alert>,
    );
    const [mark, title, body] = [
      element.firstChild.getBoundingClientRect(),
      boxOfText(element.childNodes[1]),
      element.lastChild,
    ];
    const bodyBox = body.nodeType === Node.TEXT_NODE ? boxOfText(body) : body.getBoundingClientRect();
    expect(element.querySelectorAll('*')).toHaveLength(elements);
    expect(bodyBox[side]).toBeCloseTo(title[side], 0);
    expect(Math.abs(title[side] - mark[side])).toBeCloseTo(28, 0);
    expect(Math.abs(mark.top + mark.height / 2 - title.top - title.height / 2)).toBeLessThan(1.5);
    expect(bodyBox.top).toBeGreaterThan(title.bottom - 1);
  }
});

test('a long word does not widen it', () => {
  render(
    <Alert id="it" width="small" icon="!" title={'W'.repeat(80)}>
      {'W'.repeat(80)}
    </Alert>,
  );
  expect(byId('it').scrollWidth).toBe(byId('it').clientWidth);
});

test.each(['light', 'dark'])('each tone can be read in %s mode', async (mode) => {
  render(
    <Theme mode={mode}>
      {['neutral', 'accent', 'positive', 'caution', 'critical'].map((tone) => (
        <Alert key={tone} tone={tone} title="Title">
          Text and <Link href="#a">a link</Link>
        </Alert>
      ))}
    </Theme>,
  );
  expect(await violations()).toEqual([]);
});
