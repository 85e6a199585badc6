// Some roles may hold only their items, and an item takes its name from its content. A popup can stand in neither.
const lists = 'tablist|menu|menubar|listbox|tree|list|table|grid|treegrid|rowgroup|row';
const items = 'tab|option|menuitem|menuitemcheckbox|menuitemradio';
const strictRoles = /* @__PURE__ */ new RegExp(`^(${lists}|${items})$`);

const strictTags = 'ul,ol,menu,dl,table,thead,tbody,tfoot,tr';

function kindOf(element: Element): 'strict' | 'transparent' | 'other' {
  const role = element.getAttribute('role');
  if (role && strictRoles.test(role)) return 'strict';
  if (role) return /^(none|presentation|group)$/.test(role) ? 'transparent' : 'other';
  if (element.matches(strictTags)) return 'strict';
  return element.matches('div:not([data-popup]),span') ? 'transparent' : 'other';
}

/** The outermost list that cannot hold a popup that is written here. A menu may hold a submenu. */
export function listAround(wrapper: Element): Element | null {
  const isMenu = wrapper.querySelector(':scope>[role=menu]') !== null;
  let list: Element | null = null;
  for (let each = wrapper.parentElement; each && kindOf(each) !== 'other'; each = each.parentElement) {
    if (isMenu && each.matches('[role^=menu]')) break;
    if (kindOf(each) === 'strict') list = each;
  }
  return list;
}
