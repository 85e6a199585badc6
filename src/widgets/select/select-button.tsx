import * as Ariakit from '@ariakit/react';
import { useSyncExternalStore, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { chainOf } from '../../slot/chain.js';
import { mergeProps } from '../../slot/merge-props.js';
import { mapContent } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { useOnReset } from '../shared/on-reset.js';
import { buttonContent } from './button-content.js';
import { FormControl, type FormOptions } from './form-control.js';
import { labelOf, readItems, textOf, type WrittenItem } from './item-labels.js';
import { handleSelectKey } from './select-keys.js';
import { useSelect } from './select-provider.js';
import { selectButton } from './select.css.js';

export interface SelectButtonOptions
  extends Omit<BehaviourOptions<Ariakit.ComboboxSelectOptions>, 'store' | keyof FormOptions>, FormOptions {
  /** Shown while nothing is chosen. */
  placeholder?: ReactNode;
  /** `medium` by default. Each is as tall as the Button of that size. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

/** The labels of the chosen items. A value that no item has is its own label, unless it is empty. */
function useChosenLabels(chosen: readonly string[], written: ReadonlyMap<string, WrittenItem>): ReactNode[] {
  const { labels, markNeeded } = useSelect('SelectButton');

  // Most lists have no item for the empty value, and one whose items can be read shows that.
  const hasCertainItems = written.values().next().value?.isCertain;
  const isKnown = chosen.every((one) => written.get(one)?.isCertain ?? (one === '' && hasCertainItems));
  useEffectBeforePaint(() => {
    if (!isKnown) markNeeded();
  }, [isKnown, markNeeded]);
  useSyncExternalStore(
    labels.subscribe,
    () => (isKnown ? 0 : labels.getVersion()),
    () => 0,
  );

  return chosen.flatMap((one) => {
    const item = written.get(one);
    const label = (item?.isCertain ? undefined : labels.get(one)) ?? (item ? labelOf(item.props) : one);
    return label === '' ? [] : [label];
  });
}

function useButton(given: SelectButtonOptions & AnyProps): AnyProps {
  const { name, required, form, autoComplete, placeholder, ...props } = given;
  const { store, forButton, markNeeded } = useSelect('SelectButton');
  const { children, resetValue } = useSyncExternalStore(forButton.subscribe, forButton.get, forButton.get);
  const value = Ariakit.useStoreState(store, 'selectedValue');
  const chosen = [value].flat();
  // Autofill needs every item. A long list renders faster with the chosen ones alone.
  const written = readItems(children, autoComplete ? undefined : chosen);
  const labels = useChosenLabels(chosen, written);

  const getButton = (): HTMLElement | null => store.getState().selectElement;
  const hasControl = Boolean(name ?? required);
  useOnReset(
    () => (hasControl ? getButton()?.nextElementSibling : getButton()),
    () => {
      store.hide();
      if (resetValue !== undefined) store.setSelectedValue(resetValue);
    },
  );

  const choices = autoComplete ? [...written].filter(([, item]) => !item.props.disabled) : [];
  const wrapElement = (button: ReactElement): ReactElement => (
    <>
      {button}
      {hasControl && (
        <FormControl
          {...{ name, required, form, autoComplete, value, getButton }}
          disabled={chainOf(props).some(({ disabled }) => disabled)}
          choices={new Map(choices.map(([one, item]) => [one, textOf(labelOf(item.props))]))}
          onAutofill={store.setSelectedValue}
        />
      )}
    </>
  );

  const defaults = {
    // An arrow key opens the list, and changes nothing yet.
    moveOnKeyDown: false,
    'aria-required': required || undefined,
    'data-placeholder': labels.length ? undefined : '',
    // Typing chooses an item while the list is closed.
    onFocus: markNeeded,
    onKeyDownCapture: (event: KeyboardEvent) => handleSelectKey(store, event),
    wrapElement,
  };
  const content = buttonContent(labels.length ? labels : [placeholder]);
  return mapContent(mergeProps(defaults, props), (own) => own ?? content);
}

/** Shows what is chosen, and opens the list. Children take the place of the chosen item's content. A `button` by default. */
export const SelectButton: SheerComponent<'button', SelectButtonOptions> = /* @__PURE__ */ createPart({
  name: 'SelectButton',
  as: 'button',
  recipe: selectButton,
  behaviour: Ariakit.ComboboxSelect,
  useProps: useButton,
});
