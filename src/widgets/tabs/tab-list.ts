import * as Ariakit from '@ariakit/react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useDirection } from '../shared/use-direction.js';
import { tab, tabList } from './tabs.css.js';
import { useSelectedInView, useSuccession } from './use-selected-tab.js';

export interface TabListOptions extends BehaviourOptions<Ariakit.TabListOptions> {}
export interface TabOptions extends BehaviourOptions<Ariakit.TabOptions> {}

function useTabList(props: TabListOptions & AnyProps): AnyProps {
  const provided = Ariakit.useTabContext();
  const store = props.store ?? provided;
  useSelectedInView(store);
  return mergeProps({ ...useDirection(store), ...useSuccession(store) }, props);
}

/** Tabs with one tab stop, and arrow keys between them. A `div` by default. */
export const TabList: SheerComponent<'div', TabListOptions> = /* @__PURE__ */ createPart({
  name: 'TabList',
  as: 'div',
  recipe: tabList,
  behaviour: Ariakit.TabList,
  useProps: useTabList,
  compile: {},
});

/** Shows its panel. A `button` by default. */
export const Tab: SheerComponent<'button', TabOptions> = /* @__PURE__ */ createPart({
  name: 'Tab',
  as: 'button',
  recipe: tab,
  behaviour: Ariakit.Tab,
});
