import { renderToStaticMarkup } from 'react-dom/server';
import { Box, Button, Link, VisuallyHidden } from 'sheer-ui';
import { expect, test } from 'vitest';
import { takeConsole } from '../../support/clean-console.js';
import { render } from '../../support/render.js';

const icon = <svg />;
const NavLink = ({ children, ...props }) => <a {...props}>{children({ isActive: true })}</a>;
const label = ({ isActive }) => (isActive ? 'Go' : 'Away');
const link = (props) => <a {...props}>Go</a>;

// prettier-ignore
test.each([
  ['a router link, by as', <Button icon={icon} as={NavLink}>{label}</Button>],
  ['a router link, by asChild', <Button icon={icon} asChild><NavLink>{label}</NavLink></Button>],
  ['a router link, by render', <Button icon={icon} render={<NavLink>{label}</NavLink>} />],
  ['a router link, two levels in', <Button icon={icon} asChild><Link as={NavLink}>{label}</Link></Button>],
  ['the Button itself', <Button icon={icon}>{link}</Button>],
  ['the Button, inside another element', <Button icon={icon}>{(props) => <p>{link(props)}</p>}</Button>],
  ['a Box inside it', <Button icon={icon} asChild><Box>{link}</Box></Button>],
])('the icon shows beside the function child of %s', (_, node) => {
  const anchor = render(node).container.querySelector('a')!;
  expect(anchor.innerHTML).toBe('<svg></svg>Go');
  expect(anchor.className).not.toContain('iconOnly');
});

test.each([undefined, null, false])('icon={%s} changes nothing', (none) => {
  const Upper = ({ children }) => children.toUpperCase();
  for (const props of [
    { as: 'input', type: 'submit' },
    { render: <input type="submit" /> },
    { as: (given) => <input {...given} /> },
    { as: Upper, children: 'go' },
    { dangerouslySetInnerHTML: { __html: 'Go' } },
  ]) {
    expect(renderToStaticMarkup(<Button {...props} icon={none} />)).toBe(renderToStaticMarkup(<Button {...props} />));
  }
});

test('an input has no place for an icon, and says so', () => {
  expect(render(<Button as="input" type="submit" icon={icon} />).element.className).toBe('sh-Button');
  expect(takeConsole()).toEqual([expect.stringContaining('its icon is left out')]);
});

test('the label keeps its state while the icon and the loading come and go', () => {
  const button = (props) => (
    <Button {...props}>
      <b>Go</b>
    </Button>
  );
  const view = render(button({ icon: undefined }));
  const before = view.element.querySelector('b');
  view.rerender(button({ icon, loading: true }));
  expect(view.element.querySelector('b')).toBe(before);
});

test('a Button with only an icon warns, unless something names it', () => {
  // prettier-ignore
  render(
    <>
      <Button icon={icon} aria-label="Add" />
      <Button icon={icon} aria-labelledby="other" />
      <Button icon={icon} asChild><a href="/" title="Add" /></Button>
      <Button icon={<img alt="Add" />} />
      <Button icon={<svg><title>Add</title></svg>} />
      <Button icon={icon}><VisuallyHidden>Add</VisuallyHidden></Button>
      <Button icon={icon} render={link} />
    </>,
  );
  expect(takeConsole()).toEqual([]);
  render(<Button icon={icon} />);
  expect(takeConsole()).toEqual([expect.stringContaining('Give it an aria-label')]);
});
