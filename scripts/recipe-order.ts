/**
 * The folders that have CSS, in the order of the stylesheet. Where two recipes meet on one node the
 * later wins: type, then surfaces, then controls, then layout.
 */
export const recipeOrder = [
  ['base', 'box', 'theme'],
  ['text', 'heading', 'code', 'kbd'],
  ['card', 'alert', 'badge', 'divider', 'table', 'disclosure', 'field', 'spinner', 'progress'],
  ['toast', 'dialog', 'drawer', 'popover', 'tooltip', 'arrow', 'tabs', 'combobox', 'select', 'menu', 'context-menu'],
  ['toolbar', 'input', 'textarea', 'native-select', 'link', 'button', 'avatar', 'input-group'],
  ['checkbox', 'radio', 'switch', 'slider', 'toggle', 'skeleton'],
  ['container', 'bleed', 'flex', 'grid', 'inline', 'stack', 'columns', 'visually-hidden'],
].flat();
