// Development only.
import { mayBeSizeAttribute } from '../size-attribute.js';
import { properties } from '../table/properties.js';
import { checkValue } from './check.js';
import { warnOnce } from './warn.js';

/** Tags on which the attribute does something, though it is obsolete or rare. */
const oddlySizedTag = /^(table|td|th|col|colgroup|hr|input|filter|symbol|fe[A-Z].*|.*-.*)$/;

/** Checks a `width` or a `height` that was not passed on to a tag that takes it. */
export function checkSize(component: string, prop: 'width' | 'height', value: unknown, tag: string | undefined): void {
  if (mayBeSizeAttribute(prop, value)) return checkValue(component, prop, properties[prop], value);
  if (typeof value !== 'number' || !tag || oddlySizedTag.test(tag)) return;
  warnOnce(
    `A number for the ${prop} of ${component} is the HTML attribute, which <${tag}> ignores. Write ${prop}="[${value}px]", or use a size token.`,
  );
}
