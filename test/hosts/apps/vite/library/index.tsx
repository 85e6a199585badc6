import { recipe } from '@vanilla-extract/recipes';
import { forwardRef, memo, type ComponentProps } from 'react';
import {
  Box,
  Card,
  cardProps,
  createComponent,
  createPropsFunction,
  Grid,
  Stack,
  Theme,
  vars,
  type StackProps,
} from 'sheer-ui';
import { ComboboxItem } from 'sheer-ui/combobox';
import { ToolbarItem } from 'sheer-ui/toolbar';

export const Alias = Card;
export const Memo = memo(Stack);
export const Parts = { Grid, Theme, ToolbarItem, ComboboxItem };
export const Panel = forwardRef<HTMLDivElement, ComponentProps<typeof Box>>((props, ref) => (
  <Box {...props} ref={ref} />
));
export const Callout = createComponent({
  name: 'Callout',
  as: 'aside',
  recipe: recipe({ variants: { loud: { true: {} } } }),
});
export const calloutProps = createPropsFunction(Callout);
export const props = cardProps({ padding: 'small' }, { id: 'a' });
export const pick = ({ spacing, padding, direction, color, width }: StackProps) => ({
  spacing,
  padding,
  direction,
  color,
  width,
});
export const { space } = vars;
