// A variant may be named after a state of the element. `disabled` must then still disable it.

/** The tags that take each attribute. A widget's part or a non-Sheer component takes them all, except `type`. */
const tagsByAttribute: Readonly<Record<string, RegExp>> = {
  disabled: /^(button|fieldset|input|optgroup|option|select|textarea)$/,
  checked: /^input$/,
  type: /^input$/,
  multiple: /^(input|select)$/,
  readOnly: /^(input|textarea)$/,
  required: /^(input|select|textarea)$/,
  open: /^(details|dialog)$/,
  // Options of widgets, which no tag takes.
  orientation: /^$/,
  modal: /^$/,
};

export function isAttributeName(name: string): boolean {
  return Object.hasOwn(tagsByAttribute, name) || /^(hidden|inert|dir|role|(aria|data)-.+)$/.test(name);
}

/** `tag` is the tag that is rendered, if that is known. */
export function takesAttribute(name: string, value: unknown, tag: string | undefined): boolean {
  const tags = tagsByAttribute[name];
  if (name === 'type') return tag === 'input' || /^(button|submit|reset)$/.test(String(value));
  return !tags || !tag || tags.test(tag);
}
