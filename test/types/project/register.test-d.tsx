// A program of its own, since what a project registers holds for all of it.
import { motion } from 'motion/react';
import {
  Badge,
  Box,
  Button,
  buttonProps,
  Flex,
  Grid,
  sprinkles,
  Stack,
  Text,
  type ButtonProps,
  type CardProps,
} from 'sheer-ui';
import { defineConfig } from 'sheer-ui/config';

declare module 'sheer-ui' {
  interface Register {
    space: 'gutter' | '4';
    animation: 'slideIn';
    anyCondition: true;
    condition: 'busy' | 'short';
    addsVariants: true;
    tone: 'info';
  }
  interface ButtonOptions {
    '~added'?: { variant: 'link' };
  }
}

export const negatives = [
  <Box margin="-gutter" top={{ tablet: '-4' }} marginTop="-small" />,
  // @ts-expect-error: no such token
  <Box margin="-rail" />,
];

export const anyCondition = [
  <Box padding={{ hover: 'gutter', print: 'none' }} color={{ '@small': 'accent' }} objectFit={{ tablet: 'cover' }} />,
  <Stack spacing={[{ hover: 'small' }]} direction={{ print: 'row' }} align={{ open: 'center' }} />,
  <Grid minColumnWidth={{ '@large': 'small' }} columns={{ print: 2 }} />,
  <Text size={{ hover: 'large' }} />,
  <Box as={motion.div} transition={{ tablet: 'colors' }} />,
  sprinkles({ padding: { hover: 'small' } }),
  // @ts-expect-error: a variant takes no conditions
  <Button tone={{ hover: 'critical' }} />,
];

export const unpackagedConditions = [
  <Box padding={{ smallTablet: 'small', extraWide: 'large' }} color={{ dark: 'accent', before: 'text' }} />,
  <Stack spacing={[{ smallTablet: 'small' }]} direction={{ extraWide: 'row' }} />,
];

export const unpackagedValues = [
  <Box background="accent/50" borderColor={{ hover: 'text/5' }} animation="slideIn" />,
  // @ts-expect-error: not a step of 5
  <Box background="accent/51" />,
  // @ts-expect-error: no such token
  <Box background="acent/50" />,
  // @ts-expect-error: no such animation
  <Box animation="slideOut" />,
];

export const ownConditions = [
  <Button opacity={{ busy: 'muted' }} objectFit={{ short: 'cover' }} />,
  <Stack spacing={['small', { short: 'none' }]} direction={{ short: 'row' }} />,
  <Flex wrap={{ short: 'wrap' }} />,
  <Box as={motion.div} transition={{ busy: 'none' }} />,
  { padding: { busy: 'small' } } satisfies CardProps,
  // @ts-expect-error: no such condition
  <Box padding={{ idle: 'small' }} />,
  // @ts-expect-error: no such token
  <Box padding={{ busy: 'huge' }} />,
];

export const addedVariants = [
  <Button variant="link" tone="critical" />,
  <Button as="a" href="/" variant="ghost" />,
  <Box as={Button} variant="link" />,
  buttonProps({ variant: 'link' }),
  (props: ButtonProps) => <Button variant="link" {...props} />,
  // @ts-expect-error: no such value
  <Button variant="lnk" />,
  // @ts-expect-error: it is Button's alone
  { variant: 'link' } satisfies CardProps,
];

export const addedTones = [
  <Button tone="info" />,
  <Badge tone="info" />,
  // @ts-expect-error: no such tone
  <Badge tone="inf" />,
];

export const configs = [
  defineConfig({
    brand: { accent: '#0b3d91', neutral: { light: 'gray', dark: '{color.ink}' }, radius: 6, font: 'Geist' },
    tones: { info: '#0284c7' },
    themes: { sun: { brand: { accent: 'gold' } } },
  }),
  // @ts-expect-error: no such key
  defineConfig({ brand: { acent: 'red' } }),
  defineConfig({
    components: {
      Button: {
        base: { borderRadius: 'ownToken', color: { base: 'accent/50', ownCondition: '[red]' }, opacity: 1 },
        variants: { variant: { solid: { display: 'flex' }, fresh: {} }, loading: { true: {} } },
        compoundVariants: [{ variants: { variant: ['solid', 'fresh'], loading: true }, style: { padding: 'small' } }],
      },
      Heading: { variants: { level: { 1: { fontWeight: 'bold' } } } },
      MenuItem: { base: { background: { highlighted: 'surfaceMuted' } } },
      FocusRing: { base: { outlineOffset: 'none' } },
    },
  }),
  // @ts-expect-error: no such component
  defineConfig({ components: { Buton: {} } }),
  // @ts-expect-error: no such style prop
  defineConfig({ components: { Button: { base: { paddng: 'small' } } } }),
  // @ts-expect-error: no such keyword
  defineConfig({ components: { Button: { base: { display: 'flx' } } } }),
  // @ts-expect-error: no such variant
  defineConfig({ components: { Card: { variants: { tone: {} } } } }),
];
