/**
 * The folders that have CSS, in the order of the stylesheet. Where two recipes meet on one node the
 * later wins: type, then surfaces, then controls, then layout.
 */
export const recipeOrder = [
  ['base', 'box', 'theme'],
  ['text', 'heading'],
  ['card', 'badge', 'divider', 'table', 'disclosure', 'field', 'spinner'],
  ['dialog', 'popover', 'tooltip', 'tabs', 'combobox', 'menu', 'toolbar'],
  ['input', 'textarea', 'select', 'link', 'button', 'checkbox', 'radio', 'switch', 'toggle'],
  ['container', 'bleed', 'flex', 'grid', 'inline', 'stack', 'columns', 'visually-hidden'],
].flat();
