import * as Ariakit from '@ariakit/react';
import type { ReactNode } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { useDirection } from '../shared/use-direction.js';
import { usePopup } from '../shared/overlays/use-popup.js';
import { labelOf, textOf } from './item-labels.js';
import { useSelect } from './select-provider.js';
import { selectGroup, selectGroupLabel, selectItem, selectPopover } from './select.css.js';

type OwnOptions<Options> = Omit<BehaviourOptions<Options>, 'store'>;

export interface SelectPopoverOptions extends OwnOptions<Ariakit.ComboboxPopoverOptions> {}
export interface SelectGroupOptions extends OwnOptions<Ariakit.ComboboxGroupOptions> {}
export interface SelectGroupLabelOptions extends OwnOptions<Ariakit.ComboboxGroupLabelOptions> {}
export interface SelectItemOptions extends Omit<
  OwnOptions<Ariakit.ComboboxItemOptions>,
  'value' | 'setValueOnClick' | 'resetValueOnSelect'
> {
  /** What choosing it sets, and what a form submits. */
  value: string;
  /** What the button shows for it, where that is less than its content. */
  label?: ReactNode;
}

/** The list has the name of its button. */
function nameOf(button: HTMLElement | null): string | undefined {
  const ids = button?.getAttribute('aria-labelledby')?.split(' ');
  const labels = ids?.map((id) => button!.ownerDocument.getElementById(id)) ?? (button as HTMLButtonElement)?.labels;
  return (
    button?.getAttribute('aria-label') ??
    (Array.from(labels ?? [], (label) => label?.textContent).join(' ') || undefined)
  );
}

// None at the sides, so that it stays level with a button that reaches the edge of the screen.
const overflowPadding = { top: 8, bottom: 8 };

function usePopover(props: SelectPopoverOptions & AnyProps): AnyProps {
  const { store, isNeeded } = useSelect('SelectPopover');
  const { dir } = useDirection(store);
  const button = Ariakit.useStoreState(store, (state) => (state.mounted ? state.selectElement : null));
  const defaults = {
    overflowPadding,
    unmountOnHide: !isNeeded,
    'aria-label': props['aria-labelledby'] ? undefined : nameOf(button),
  };
  return usePopup(store, mergeProps(defaults, props), dir);
}

function useItem(given: SelectItemOptions & AnyProps): AnyProps {
  const { label: _, ...props } = given;
  const { labels } = useSelect('SelectItem');
  const label = labelOf(given);
  useEffectBeforePaint(() => labels.report(props.value, label), [labels, props.value, label]);
  // The element's own text may start with an Avatar's initials, or with a flag.
  return { typeaheadText: textOf(label).replace(/^[^\p{L}\p{N}]+/u, '') || undefined, ...props };
}

/** The popup list of a Select's items. A `div` by default. */
export const SelectPopover: SheerComponent<'div', SelectPopoverOptions> = /* @__PURE__ */ createPart({
  name: 'SelectPopover',
  as: 'div',
  recipe: selectPopover,
  behaviour: Ariakit.ComboboxPopover,
  useProps: usePopover,
  outOfFlow: true,
});

/** An option, with any content. It shows its `value` unless it has children. A `div` by default. */
export const SelectItem: SheerComponent<'div', SelectItemOptions> = /* @__PURE__ */ createPart<
  'div',
  SelectItemOptions
>({
  name: 'SelectItem',
  as: 'div',
  recipe: selectItem,
  behaviour: Ariakit.ComboboxItem,
  useProps: useItem,
});

/** A group of options. A `div` by default. */
export const SelectGroup: SheerComponent<'div', SelectGroupOptions> = /* @__PURE__ */ createPart({
  name: 'SelectGroup',
  as: 'div',
  recipe: selectGroup,
  behaviour: Ariakit.ComboboxGroup,
});

/** Names its SelectGroup. A `div` by default. */
export const SelectGroupLabel: SheerComponent<'div', SelectGroupLabelOptions> = /* @__PURE__ */ createPart({
  name: 'SelectGroupLabel',
  as: 'div',
  recipe: selectGroupLabel,
  behaviour: Ariakit.ComboboxGroupLabel,
});
