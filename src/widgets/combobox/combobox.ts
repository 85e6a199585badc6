import * as Ariakit from '@ariakit/react';
import { mergeProps } from '../../slot/merge-props.js';
import { innerElement } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useDirection } from '../shared/use-direction.js';
import { useRemovedItem } from '../shared/use-removed-item.js';
import { useCombobox } from './combobox-provider.js';
import { combobox, comboboxLabel } from './combobox.css.js';
import { useAnnouncement } from './use-announcement.js';
import { useBlankList } from './use-blank-list.js';
import { useDefaults } from './use-defaults.js';
import { useKeys } from './use-keys.js';
import { useOpenWithFocus } from './use-open-with-focus.js';

export interface ComboboxOptions extends BehaviourOptions<Ariakit.ComboboxOptions> {}
export interface ComboboxLabelOptions extends BehaviourOptions<Ariakit.ComboboxLabelOptions> {}

/** When the active option leaves the list, the field is active again, and shows no completion from it. */
const returnToField = (store: Ariakit.ComboboxStore): void => store.setActiveId(null);

const neverOpens = { showOnClick: false, showOnKeyPress: false, showOnChange: false, moveOnKeyPress: false };

function useInput({ defaultValue, ...props }: ComboboxOptions & AnyProps): AnyProps {
  const settings = useCombobox(props.store);
  const { store, minValueLength, list = true, inline, autoSelect, tooShort } = settings;
  const alwaysVisible = Ariakit.useStoreState(store, (state) =>
    state?.contentElement?.hasAttribute('data-always-visible'),
  );
  const readOnly = Boolean(innerElement(props)?.props.readOnly ?? props.readOnly);
  const autoComplete = inline ? (list ? 'both' : 'inline') : list ? 'list' : 'none';

  useDefaults(settings, defaultValue as string | undefined);
  useOpenWithFocus(store, Boolean(alwaysVisible) && (props.autoSelect ?? autoSelect) === 'always');
  useRemovedItem(store, returnToField);
  useAnnouncement(store, tooShort ? false : settings.announce);
  const blank = useBlankList(store);
  const keys = useKeys(store, {
    canOpen: !readOnly && !tooShort && props.showOnKeyPress !== false,
    completes: /inline|both/.test(props.autoComplete ?? autoComplete),
    alwaysVisible,
  });
  const { onKeyDownCapture } = useDirection(store);

  const defaults = {
    showMinLength: minValueLength,
    autoSelect,
    autoComplete,
    // Ariakit's own answer is whether the store is open.
    'aria-expanded': alwaysVisible || (tooShort || blank ? false : undefined),
    ...(readOnly && neverOpens),
    ...mergeProps({ onKeyDownCapture }, keys),
  };
  return mergeProps(defaults, props);
}

/** A text field with suggestions. An `input` by default. */
export const Combobox: SheerComponent<'input', ComboboxOptions> = /* @__PURE__ */ createPart({
  name: 'Combobox',
  as: 'input',
  recipe: combobox,
  behaviour: Ariakit.Combobox,
  useProps: useInput,
});

/** Names the field and its list. A `label` by default. */
export const ComboboxLabel: SheerComponent<'label', ComboboxLabelOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxLabel',
  as: 'label',
  recipe: comboboxLabel,
  behaviour: Ariakit.ComboboxLabel,
});
