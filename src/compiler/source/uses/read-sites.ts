// Turns each site from sites.ts into prop uses.
import type { Node } from 'oxc-parser';
import { likelyConditions } from '../../../sprinkles/css/uses.js';
import { hasProp } from '../../../styled/extension.js';
import { variantNamesOf, type Styling } from '../../../styled/styling.js';
import type { Analysis } from '../analysis/analysis.js';
import { isSheer } from '../analysis/changes.js';
import { itemsOf } from '../analysis/collections.js';
import { outermost, parentOf, unwrap, writtenKey } from '../analysis/syntax.js';
import { each, isCollection, unknown, type Value, type Values } from '../analysis/values.js';
import { isStyledCall, styledBy, styledCallAt } from '../styled-calls.js';
import { anyKey, addInAnyForm, builtKey, isUnknownKey } from './prop-uses.js';
import { componentOf, takesAsOwn } from './components.js';
import { mentionsIn } from './helper-mentions.js';
import { canAssemble } from './unknown-keys.js';
import { anything, nameOf } from './patterns.js';
import { addPropUses, placeOf, throughCallers, withCallers, type Reader, type Target } from './prop-values.js';
import { holderOf, tagOfAttribute, type Site } from './sites.js';
import { conditionsBuiltBy } from './written-conditions.js';

/** What receives an attribute, a spread or an argument: a tag's name, or the function that is called. */
function recipientOf(holder: Node): Node | undefined {
  if (holder.type === 'JSXAttribute' || holder.type === 'JSXSpreadAttribute') return tagOfAttribute(holder);
  return holder.type === 'CallExpression' ? holder.callee : undefined;
}

/** The attribute, or else the spread or the call that an object is written in. */
function holderOfSite({ node }: Site): Node | undefined {
  if (node.type !== 'Property') return node.type === 'JSXAttribute' ? node : undefined;
  const holder = parentOf(outermost(parentOf(node)));
  return holder.type === 'JSXAttribute' ? undefined : holder;
}

/** The call whose argument has a key in it, at any depth. */
function callAround(holder: Node): Node {
  return /^(Property|(Object|Array)Expression)$/.test(holder.type) ? callAround(parentOf(outermost(holder))) : holder;
}

interface Recipient {
  /** Its name, if it is one of Sheer's components. */
  component?: string;
  /** The tag, if it is not known to come from a package. */
  ownTag?: Node;
  /** The styled component that it is, or that it makes. */
  styling?: Styling | undefined;
}

function readStyled(analysis: Analysis, call: Node | undefined): Styling | undefined {
  const styled = isStyledCall(analysis, call) ? styledBy(analysis, call) : undefined;
  return styled?.isBaseKnown ? styled.styling : undefined;
}

function readRecipient(analysis: Analysis, holder: Node | undefined): Recipient {
  const inOptions = holder && readStyled(analysis, callAround(holder));
  if (inOptions) return { styling: inOptions };
  const recipient = holder && recipientOf(holder);
  const origin = recipient && analysis.originOf(recipient);
  if (origin) return isSheer(origin) ? { component: componentOf(origin.path[0] ?? '') } : {};
  return recipient && parentOf(recipient).type === 'JSXOpeningElement'
    ? { ownTag: recipient, styling: readStyled(analysis, styledCallAt(analysis, recipient)) }
    : {};
}

/** Whether it is a key of an object that is written as the `style` of a tag or of one of Sheer's components. */
function isInlineStyle(analysis: Analysis, { node }: Site): boolean {
  if (node.type !== 'Property') return false;
  const holder = holderOf(parentOf(node));
  if (holder.type !== 'JSXAttribute' || writtenKey(holder) !== 'style') return false;
  return analysis.evaluate(tagOfAttribute(holder)).every((tag) => tag.kind === 'literal' || isSheer(tag));
}

/** Whether it is `element.style.width = …`, and not an assignment to an object of the app that is called `style`. */
function isElementStyle(analysis: Analysis, { node }: Site): boolean {
  const owner = node.type === 'MemberExpression' ? unwrap(node.object) : undefined;
  if (owner?.type !== 'MemberExpression' || writtenKey(owner) !== 'style') return false;
  return !analysis.evaluate(owner.object).some(isCollection);
}

/** The keys and the values of `Object.fromEntries(pairs)`. */
function entriesIn(analysis: Analysis, node: Node): [Values, Values] {
  const [list] = node.type === 'CallExpression' ? node.arguments : [];
  const lists = list ? analysis.evaluate(list) : unknown;
  // A list that is written inside this call cannot have been mutated.
  const isFresh = (value: Value): boolean =>
    isCollection(value) && value.node.start >= node.start && value.node.end <= node.end;
  const pairs = each(lists, (value) => {
    if (value.kind !== 'array' || !isFresh(value)) return itemsOf([value]);
    return [...value.contents().entries.values(), value.contents().others].flat();
  });
  const at = (index: string): Values =>
    each(pairs, (pair) => {
      if (pair.kind !== 'array') return unknown;
      const { entries, others } = pair.contents();
      return [...(entries.get(index) ?? []), ...others, ...(isFresh(pair) ? [] : unknown)];
    });
  return [at('0'), at('1')];
}

/** The props that a computed key may be. `anyKey` and `builtKey` stand for one of which nothing is known. */
function propsFor({ watched, own }: Reader, node: Node, values: Values): string[] {
  const keys = throughCallers(own, { node, values }).flatMap((given) => given.values);
  const props = keys.flatMap((key) => {
    const name = nameOf(key);
    if (typeof name !== 'object') return name !== undefined && watched.has(name) ? name : [];
    if (name === anything) return anyKey;
    if (key.kind === 'text' && !key.parts.some(Boolean)) return builtKey;
    return [...watched].filter((prop) => name.fits(prop));
  });
  return [...new Set(props)];
}

/**
 * Whether a prop only chooses a styled component's variant. The variant's own props are sites too, and keep their own
 * rules.
 */
function isOnlyVariant(styling: Styling, prop: string): boolean {
  const withoutVariants = { ...styling, levels: styling.levels.map(({ base }) => ({ base })) };
  return variantNamesOf(styling.levels).includes(prop) && !hasProp(withoutVariants, prop);
}

/** The prop with its recipient. The list is empty if that is a component of the app that does not forward it. */
function targetsOf({ own }: Reader, { component, ownTag, styling }: Recipient, prop: string): Target[] {
  if (styling && isOnlyVariant(styling, prop)) return [];
  if (ownTag && !isUnknownKey(prop) && !own.maySpread(ownTag, prop)) return [];
  const root = component ?? styling?.definition.name;
  const receiver = root !== undefined && takesAsOwn(root, prop) ? root : undefined;
  return [{ prop, receiver, isOnComponent: component !== undefined || ownTag !== undefined }];
}

export function readSite(reader: Reader, site: Site): void {
  const { analysis } = reader;
  const { node, key, condition } = site;
  if (isInlineStyle(analysis, site)) return;

  const entries = key === undefined ? entriesIn(analysis, node) : undefined;
  const named = typeof key === 'string' ? [key] : propsFor(reader, node, entries?.[0] ?? analysis.evaluate(key!));
  const recipient = named.length ? readRecipient(analysis, holderOfSite(site)) : {};
  const targets = named.flatMap((prop) => targetsOf(reader, recipient, prop));
  if (!targets.length) return;

  const all = entries?.[1] ?? (site.value ? analysis.evaluate(site.value) : unknown);
  const values = isElementStyle(analysis, site) ? all.filter(({ kind }) => kind === 'literal') : all;
  for (const target of targets) addPropUses(reader, target, { node, values }, { condition });
}

/**
 * Adds the objects of conditions in a spread. In `{...padded({ tablet: 'large' })}`, the site inside `padded` cannot
 * see its argument.
 */
function readConditionsIn(reader: Reader, recipient: Recipient, spread: Node): void {
  for (const object of reader.analysis.evaluate(spread)) {
    for (const [prop, held] of object.kind === 'object' ? object.contents().entries : []) {
      const values = reader.watched.has(prop) ? held.filter(isCollection) : [];
      for (const target of values.length ? targetsOf(reader, recipient, prop) : [])
        addPropUses(reader, { ...target, isOnComponent: false }, { node: spread, values });
    }
  }
}

/**
 * Adds what a helper may build for a spread, or for the argument of a props function. helper-mentions.ts has an
 * example.
 */
export function readSpread(reader: Reader, spread: Node): void {
  const { analysis, propUses, watched } = reader;
  const recipient = readRecipient(analysis, parentOf(outermost(spread)));
  if (recipient.component === undefined && !recipient.ownTag) return;
  readConditionsIn(reader, recipient, spread);

  const mentions = mentionsIn(analysis, spread);
  const hasUnknownKey = mentions.computed.some((node) => {
    const key = node.type === 'Property' ? node.key : node.type === 'MemberExpression' ? node.property : undefined;
    return propsFor(reader, node, key ? analysis.evaluate(key) : entriesIn(analysis, node)[0]).some(isUnknownKey);
  });
  if (!hasUnknownKey && !conditionsBuiltBy(reader, mentions).length) return;

  const all = withCallers(reader, mentions);
  const conditions = conditionsBuiltBy(reader, all);
  const keys = new Set(all.keys);
  const place = placeOf(spread);
  const isString = (part: string): boolean => mentions.strings.includes(part);
  for (const prop of watched) {
    const isMentioned = canAssemble(prop, isString, true);
    if (isMentioned && hasUnknownKey) addInAnyForm(propUses, { prop, place }, likelyConditions);
    if (isMentioned || keys.has(prop))
      for (const condition of conditions) addInAnyForm(propUses, { prop, place, condition }, condition);
  }
}
