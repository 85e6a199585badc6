// React's props for a tag spread into any component, though some of their names are style props.
import type { ComponentProps, JSX } from 'react';
import * as sheer from 'sheer-ui';
import { Box, Card, Input, Slot } from 'sheer-ui';
import { Combobox, ComboboxItem } from 'sheer-ui/combobox';
import { Dialog, DialogDismiss } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem } from 'sheer-ui/menu';
import { Popover } from 'sheer-ui/popover';
import { Toolbar, ToolbarInput, ToolbarItem } from 'sheer-ui/toolbar';
import { Tooltip } from 'sheer-ui/tooltip';

declare function propsOf<Name extends keyof JSX.IntrinsicElements>(tag: Name): ComponentProps<Name>;
declare const text: string;
const div = propsOf('div');

export const components = [
  <sheer.Badge {...div} />,
  <sheer.Bleed {...div} />,
  <sheer.Box {...div} />,
  <sheer.Button {...propsOf('button')} />,
  <sheer.Button as="div" {...div} />,
  <sheer.Card {...div} />,
  <sheer.Checkbox {...propsOf('input')} />,
  <sheer.Column {...div} />,
  <sheer.Columns {...div} />,
  <sheer.Container {...div} />,
  <sheer.Disclosure summary="More" {...propsOf('details')} />,
  <sheer.Divider {...propsOf('hr')} />,
  <sheer.Field label="Name" {...div} />,
  <sheer.Flex {...div} />,
  <sheer.Grid {...div} />,
  <sheer.Heading {...div} />,
  <sheer.Inline {...div} />,
  <sheer.Input {...propsOf('input')} />,
  <sheer.Link {...propsOf('a')} />,
  <sheer.Select {...propsOf('select')} />,
  <sheer.Stack {...div} />,
  <sheer.Table {...propsOf('table')} />,
  <sheer.Text {...div} />,
  <sheer.Textarea {...propsOf('textarea')} />,
  <sheer.Theme {...div} />,
  <sheer.VisuallyHidden {...div} />,
  <Slot {...div} />,
  <Slot {...propsOf('input')} />,
];

export const widgets = [
  <Combobox {...propsOf('input')} />,
  <ComboboxItem {...div} />,
  <Dialog {...propsOf('dialog')} />,
  <DialogDismiss {...propsOf('button')} />,
  <Menu {...div} />,
  <MenuButton {...propsOf('button')} />,
  <MenuItem {...div} />,
  <Popover {...div} />,
  <Toolbar {...div} />,
  <ToolbarInput {...propsOf('input')} />,
  <ToolbarItem {...propsOf('button')} />,
  <Tooltip {...div} />,
];

export const otherTags = [
  <Box as="img" {...propsOf('img')} />,
  <Box as="svg" {...propsOf('svg')} />,
  <Box as="td" {...propsOf('td')} />,
  <sheer.Flex as="td" {...propsOf('td')} />,
  <Card as={sheer.Stack} {...div} />,
  <Card asChild {...div} />,
  <div {...sheer.cardProps({ padding: 'small' }, div)} />,
];

export const besideTheSpread = [
  <Card color="accent" padding="small" {...div} />,
  <Card {...div} color={{ hover: 'accent' }} variant="raised" />,
  <Input {...propsOf('input')} color="accent" size="small" />,
  <Input {...propsOf('input')} width="full" />,
  <Box as="svg" {...propsOf('svg')} display={{ tablet: 'none' }} />,
  ({ color, className, ...props }: ComponentProps<'div'>) => <Card color={color} className={className} {...props} />,
  // @ts-expect-error: no such token
  <Card {...div} color="red" />,
  // @ts-expect-error: no such token
  <Card {...div} padding="huge" />,
  // @ts-expect-error: no such token
  <Input {...propsOf('input')} width="huge" />,
  // @ts-expect-error: no such size
  <Input {...propsOf('input')} size="huge" />,
  // @ts-expect-error: no such token
  <Slot {...div} color="red" />,
  // @ts-expect-error: a div has no href
  <Card {...div} href="/" />,
  // @ts-expect-error: a div has no width attribute
  <Card {...div} width={text} />,
  // @ts-expect-error: on its own, a string may be no token
  <Card color={text} />,
  // @ts-expect-error: on its own, a string may be no token
  <Input width={text} />,
];
