import { Button, Card, createPropsFunction, styled } from 'sheer-ui';
import { Menu, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { conformance } from '../support/conformance.js';

const options = {
  base: { paddingTop: 'none', display: 'flex', maxWidth: '[9px]' },
  variants: { size: { large: { padding: { base: 'xsmall', desktop: 'xxlarge' }, color: 'accent' } } },
  defaultVariants: { size: 'large' },
};

const Foreign = (props) => <aside {...props} />;

for (const [name, base, tag] of [
  ['styled(span)', 'span', 'span'],
  ['styled(Button)', Button, 'button'],
  ['styled(Foreign)', Foreign, 'aside'],
  ['styled(Card)', styled(Card, { ...options, base: { as: 'article' } }), 'article'],
]) {
  const Styled = styled(base, options);
  // As with `as={Component}`, a function child goes to a foreign component. `neighbours` leaves that form out.
  conformance(name, Styled, { tag, neighbours: base === Foreign, propsFunction: createPropsFunction(Styled) });
}

const InMenu = ({ children }) => (
  <MenuProvider open>
    <Menu>{children}</Menu>
  </MenuProvider>
);
conformance('styled(MenuItem)', styled(MenuItem, options), { tag: 'div', Around: InMenu });
