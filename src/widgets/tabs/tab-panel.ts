import * as Ariakit from '@ariakit/react';
import { cloneElement } from 'react';
import { isBoundary } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { innerElement } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { tabPanel } from './tabs.css.js';

export interface TabPanelOptions extends BehaviourOptions<Ariakit.TabPanelOptions> {}

/** Ariakit unmounts only the children that it is given, so those written on an inner element move out to it. */
function liftContent(props: AnyProps): AnyProps {
  const inner = innerElement(props);
  if (!inner || isBoundary(inner.type)) return props;
  const { children, ...innerProps } = definitionOf(inner.type) ? liftContent(inner.props) : inner.props;
  if (children === undefined || typeof children === 'function') return props;
  const render = cloneElement(inner, { ...innerProps, children: undefined });
  return { ...props, asChild: undefined, render, children };
}

/** The content of one tab. A `div` by default. */
export const TabPanel: SheerComponent<'div', TabPanelOptions> = /* @__PURE__ */ createPart({
  name: 'TabPanel',
  as: 'div',
  recipe: tabPanel,
  behaviour: Ariakit.TabPanel,
  useProps: (props: TabPanelOptions & AnyProps) => (props.unmountOnHide ? liftContent(props) : props),
  compile: {},
});
