import * as Ariakit from '@ariakit/react';
import type { SheerComponent } from '../../slot/types/index.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { toolbarRow } from './toolbar.css.js';

export interface ToolbarRowOptions extends BehaviourOptions<Ariakit.CompositeRowOptions> {}

/** A row of items. With rows, the arrow keys move in two dimensions. A `div` by default. */
export const ToolbarRow: SheerComponent<'div', ToolbarRowOptions> = /* @__PURE__ */ createPart({
  name: 'ToolbarRow',
  as: 'div',
  recipe: toolbarRow,
  behaviour: Ariakit.CompositeRow,
});
