// Names such as `transition` and `transform` are style props, and also props of animation libraries and SVG tags.
import { isBracketed } from '../tokens/names.js';
import { conditionPrefixes } from './table/index.css.js';
import type { AnyProps } from './types.js';

const svgAttribute = /^(transform(Origin)?|filter|rotate|scale)$/;
const svgTag =
  /^(svg|g|use|path|rect|circle|ellipse|line|poly.*|text(Path)?|tspan|image|defs|symbol|marker|mask|pattern|switch|clipPath|foreignObject|animate.*|fe[A-Z].*|.*Gradient)$/;

function mayHaveProp(as: unknown, name: string): boolean {
  if (typeof as !== 'string') return Boolean(as);
  return (
    as.includes('-') || (name === 'loading' ? /^(img|iframe)$/.test(as) : svgAttribute.test(name) && svgTag.test(as))
  );
}

/** A bracketed value, or an object of nothing but conditions. */
function isUnmistakable(value: unknown): boolean {
  const keys = typeof value === 'object' ? Object.keys(value ?? {}) : [];
  return isBracketed(value) || (keys.length > 0 && keys.every((key) => Object.hasOwn(conditionPrefixes, key)));
}

/** Whether a prop with a shared name is forwarded to the element, and so is not a style prop. */
export function isForElement(name: string, props: AnyProps, defaultAs: unknown): boolean {
  const value = props[name];
  if (name === 'translate' && (value === 'yes' || value === 'no')) return true;
  return !props.asChild && !props.render && mayHaveProp(props.as ?? defaultAs, name) && !isUnmistakable(value);
}

/** Whether a prop that is usually a boolean is forwarded to the element, as `loading="lazy"` is on a Button. */
export function isElementValue(name: string, props: AnyProps, defaultAs?: unknown): boolean {
  if (typeof (props[name] ?? false) === 'boolean') return false;
  return Boolean(props.asChild || props.render) || mayHaveProp(props.as ?? defaultAs, name);
}
