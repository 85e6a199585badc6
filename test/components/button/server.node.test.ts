// React's build for Server Components, where an element takes no handler. The Next.js test has a real router.
import { expect, test } from 'vitest';
import { mustRun } from '../../support/run.js';

/** The element that some JSX-free source ends as, with every component called. */
function endsAs(source) {
  const script = `
    import { createElement as h } from 'react';
    import { Button, buttonProps } from 'sheer-ui';
    const RouterLink = ({ href, prefetch, ...props }) => h('a', { ...props, href: href.toString() });
    const ends = [${source}].map((node) => {
      while (typeof node.type === 'function') node = node.type(node.props);
      const { className, children, ...props } = node.props;
      return { tag: node.type, ...props };
    });
    console.log(JSON.stringify(ends, (key, value) => (typeof value === 'function' ? 'a function' : value)));`;
  return JSON.parse(mustRun(process.execPath, ['--conditions=react-server', '--input-type=module', '-e', script]));
}

test('a disabled or loading Button is inert by its attributes alone', () => {
  const off = { 'aria-disabled': true };
  const link = { tag: 'a', role: 'link', ...off };
  expect(
    endsAs(`
      h(Button, { disabled: true, as: 'a', href: '/' }, 'Go'),
      h(Button, { disabled: true, as: RouterLink, href: '/', prefetch: false }, 'Go'),
      h(Button, { disabled: true, asChild: true }, h(RouterLink, { href: '/', id: 'own' }, 'Go')),
      h(Button, { loading: true, render: h(RouterLink, { href: '/' }) }, 'Go'),
      h(Button, { loading: true, type: 'submit' }, 'Go'),
      h('a', buttonProps({ disabled: true }, { href: '/' }), 'Go')`),
  ).toEqual([
    link,
    { ...link, tabIndex: -1 },
    { ...link, tabIndex: -1, id: 'own' },
    { ...link, tabIndex: 0, 'aria-busy': true },
    { tag: 'button', type: 'button', 'aria-busy': true, ...off },
    { tag: 'a', href: '/', tabIndex: -1, ...off },
  ]);
});
