// Style props whose names an element may have too.
import { recipe } from '@vanilla-extract/recipes';
import { motion, type HTMLMotionProps } from 'motion/react';
import type { HTMLAttributes } from 'react';
import {
  Box,
  boxProps,
  Button,
  Card,
  createComponent,
  createPropsFunction,
  Slot,
  sprinkles,
  Stack,
  type BoxProps,
  type SheerProps,
  type SlotProps,
  type StyleProps,
} from 'sheer-ui';
import { ToolbarItem } from 'sheer-ui/toolbar';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'data-map': HTMLAttributes<HTMLElement> & { scale?: number };
    }
  }
}

export const onTags = [
  <Box transition="colors" rotate={90} outline={{ focus: 'ring' }} translate="center" />,
  <Box transition={{ base: 'colors' }} transform="[skewX(-8deg)]" />,
  <Box translate="no" />,
  <Slot transition="colors" translate="yes" />,
  <ToolbarItem transition="colors" />,
  boxProps({ transition: 'colors', translate: 'no' }),
  sprinkles({ transition: 'colors' }),
  // @ts-expect-error: no such transition
  <Box transition="slowly" />,
  // @ts-expect-error: a div animates nothing
  <Box transition={{ duration: 1 }} />,
  // @ts-expect-error: an attribute has no conditions
  <Box translate={{ hover: 'no' }} />,
];

export const negatives = [
  <Box margin="-small" marginTop={{ tablet: '-xsmallPlus' }} top="-medium" />,
  // @ts-expect-error: padding has no negatives
  <Box padding="-small" />,
  // @ts-expect-error: nor has a keyword
  <Box margin="-auto" />,
];

const Moving = createComponent({ name: 'Moving', as: motion.div });
const Zoom = (_props: { scale: number; className?: string }) => null;

export const onForeignComponents = [
  <Box as={motion.div} animate={{ x: 8 }} transition={{ duration: 1, ease: 'easeOut' }} padding="small" />,
  <Box as={motion.div} transition={{ base: 'colors' }} outline={{ focus: 'ring' }} filter="[blur(2px)]" />,
  <Box as={motion.div} translate="no" />,
  <Box as={motion.g} transform="rotate(9)" />,
  <Box render={<motion.div transition={{ duration: 1 }} />} transition="colors" />,
  <Moving transition={{ duration: 1 }} />,
  <Moving as="p" transition="colors" />,
  <Moving asChild transition="colors" />,
  <Moving render={<p />} outline="ring" />,
  <Card as={Moving} transition={{ duration: 1 }} />,
  <Box as={Zoom} scale={3} />,
  <Box as="data-map" scale={3} transition={{ base: 'colors' }} />,
  createPropsFunction(Moving)({ transition: 'colors' }),
  (props: BoxProps<typeof motion.div>) => <Box as={motion.div} {...props} />,
  (props: HTMLMotionProps<'div'>) => <Box as={motion.div} {...props} />,
  // @ts-expect-error: it would reach the component
  <Box as={motion.div} outline="ring" />,
  // @ts-expect-error: it would reach the component
  <Moving outline="ring" />,
  // @ts-expect-error: it would reach the component
  <Box as={Zoom} scale={3} transition="colors" />,
  // @ts-expect-error: it would reach the element
  <Box as="data-map" outline="ring" />,
  // @ts-expect-error: no such token
  <Box as={motion.div} outline={{ focus: 'halo' }} />,
  // @ts-expect-error: `scale` is required
  <Box as={Zoom} />,
];

export const onSvg = [
  <Box as="g" transform="rotate(9)" filter="url(#blur)" />,
  <Box as="text" rotate={12} />,
  <Box as="feDisplacementMap" scale={20} />,
  <Box as="svg" rotate={{ groupOpen: 90 }} transformOrigin={{ base: 'center' }} transition="transform" />,
  // @ts-expect-error: no such angle
  <Box as="svg" rotate={{ groupOpen: 12 }} />,
];

const Chip = createComponent({ name: 'Chip', as: 'span', recipe: recipe({ variants: { outline: { true: {} } } }) });

export const onSheerComponents = [
  <Chip outline transition="colors" />,
  <Chip as={motion.span} outline />,
  <Card as={Chip} outline transition="colors" />,
  <Card as={Chip} outline={{ focus: 'ring' }} />,
  <Card as={Stack} outline="ring" />,
  createPropsFunction(Chip)({ outline: true }),
  // @ts-expect-error: the variant has the name
  <Chip outline="ring" />,
  // @ts-expect-error: the inner component's variant has the name
  <Card as={Chip} outline="ring" />,
];

// Props of a team's own may have these names.

interface ListProps extends StyleProps {
  outline?: boolean;
  filter?: string;
}
interface TriggerProps extends SlotProps {
  transition?: number;
}

export const ownProps = [
  ({ outline: _, filter: _filter, ...props }: ListProps) => <Box {...props} />,
  ({ transition: _, ...props }: TriggerProps) => <Slot {...props} />,
  ({ outline: _, ...props }: SheerProps<'div', { outline?: boolean }>) => <Box {...props} />,
  ({ filter: _, ...props }: Omit<BoxProps, 'filter'> & { filter?: string }) => <Box {...props} />,
];

// So may a flag's name.

const Picture = (_props: { loading?: 'lazy' | 'eager'; dividers?: number; className?: string }) => null;

export const flags = [
  <Button as={Picture} loading="lazy" />,
  <Button as={Picture} loading />,
  <Button as="img" loading="eager" />,
  <Stack as={Picture} dividers={2} />,
  // @ts-expect-error: neither has this value
  <Button as={Picture} loading="soon" />,
  // @ts-expect-error: a button has no such attribute
  <Button loading="lazy" />,
];
