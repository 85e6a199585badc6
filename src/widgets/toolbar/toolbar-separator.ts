import * as Ariakit from '@ariakit/react';
import type { SheerComponent } from '../../slot/types/index.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { toolbarSeparator } from './toolbar.css.js';

export interface ToolbarSeparatorOptions extends BehaviourOptions<Ariakit.ToolbarSeparatorOptions> {}

/** A line across the toolbar. An `hr` by default. */
export const ToolbarSeparator: SheerComponent<'hr', ToolbarSeparatorOptions> = /* @__PURE__ */ createPart({
  name: 'ToolbarSeparator',
  as: 'hr',
  recipe: toolbarSeparator,
  behaviour: Ariakit.ToolbarSeparator,
});
