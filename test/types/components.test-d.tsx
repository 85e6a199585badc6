import { recipe } from '@vanilla-extract/recipes';
import { useRef, type ComponentProps } from 'react';
import {
  Box,
  Button,
  Card,
  cardProps,
  createComponent,
  Flex,
  Grid,
  Heading,
  Link,
  mergeProps,
  Slot,
  sprinkles,
  Stack,
  stackProps,
  Text,
  Theme,
  vars,
  type CardProps,
} from 'sheer-ui';
import { expectTypeOf } from 'vitest';

const RouterLink = (props: { to: string; className?: string }) => <a href={props.to} />;

export const tokens = [
  <Box
    padding={{ base: 'small', desktop: '[3px]', '@medium': 'large' }}
    margin="auto"
    flexShrink={0}
    color={{ hover: 'accent' }}
  />,
  <Stack spacing={['small', { tablet: '[2px]' }]} direction={{ '@small': 'row' }} />,
  <Grid columns={{ base: 1, tablet: '[1fr 2fr]' }} />,
  <Theme mode="dark" tokens={{ color: { accent: '#0a7' } }} />,
  // @ts-expect-error: no such token
  <Box padding="huge" />,
  // @ts-expect-error: no such token
  <Stack spacing={['small', 'huge']} />,
  // @ts-expect-error: an array is never breakpoints
  <Box padding={['small', 'large']} />,
  // @ts-expect-error: padding takes no states
  <Box padding={{ hover: 'small' }} />,
  // @ts-expect-error: colours take no breakpoints
  <Box color={{ tablet: 'text' }} />,
  // @ts-expect-error: no such level
  <Heading level={7} />,
  // @ts-expect-error: no such theme
  <Theme name="brand" />,
  // @ts-expect-error: a bracketed value needs an inline style
  sprinkles({ width: '[3px]' }),
  // @ts-expect-error: no such token
  vars.space.huge,
];

export const elements = [
  <Box as="a" href="/" onClick={(event) => expectTypeOf(event.currentTarget).toExtend<HTMLAnchorElement>()} />,
  <Button as={RouterLink} to="/" />,
  <Card as={Stack} spacing="small" variant="raised" />,
  <Button as={Link} href="/" variant="ghost" />,
  <Box as="img" width={64} alt="" />,
  <Box as="input" size={10} />,
  <Flex wrap render={<textarea wrap="hard" />} />,
  <Box as="svg" viewBox="0 0 1 1" color="accent" />,
  // @ts-expect-error: a div has no href
  <Box as="div" href="/" />,
  // @ts-expect-error: nor has the default
  <Card href="/" />,
  // @ts-expect-error: `to` is required
  <Button as={RouterLink} />,
  // @ts-expect-error: the inner component's tokens are checked too
  <Card as={Stack} spacing="huge" />,
];

export const forms = [
  <Card render={(props) => <a {...props} href="/" />} />,
  <Card>
    {(props) => (
      <>
        <li {...props} />
        <svg {...props} />
        <Text {...props} />
      </>
    )}
  </Card>,
  <Slot padding="small" id="a">
    <p />
  </Slot>,
  <ul {...stackProps({ spacing: 'small' }, cardProps())} />,
  <a {...cardProps({ padding: 'small' }, { href: '/' })} />,
  // Two forms together only warn, since a wrapper's props may hold any of them.
  <Card as="a" asChild />,
  <Card as="a" render={<a />} />,
  <Card asChild render={<a />} />,
  // @ts-expect-error: no such token
  stackProps({ spacing: 'huge' }),
];

export function Refs() {
  const anchor = useRef<HTMLAnchorElement>(null);
  return [
    <Box as="a" ref={anchor} />,
    <Box asChild ref={anchor}>
      <a />
    </Box>,
    // @ts-expect-error: a button is no anchor
    <Button ref={anchor} />,
  ];
}

export const Wrapped = (props: CardProps) => <Card padding="large" {...props} />;
export const WrappedLink = (props: CardProps<'a'>) => <Card {...props} />;
export const Inferred = (props: ComponentProps<typeof Button>) => <Button tone="critical" {...props} />;
expectTypeOf<ComponentProps<typeof Button>['type']>().toEqualTypeOf<'button' | 'submit' | 'reset' | undefined>();
expectTypeOf(mergeProps({ id: 'a' }, { title: 'b' })).toExtend<{ id: string; title: string }>();

const Callout = createComponent({
  name: 'Callout',
  as: 'aside',
  recipe: recipe({ variants: { tone: { info: {}, risk: {} } } }),
});
export const own = [
  <Callout tone="risk" as="a" href="/" padding="small" />,
  // @ts-expect-error: no such variant
  <Callout tone="calm" />,
];
