/*
 * A site is a place in a module that may set a prop: any object key, assignment or attribute of a component that has a
 * prop's name, whoever receives it. So `const card = { padding: 'large' }` is found wherever `card` is later spread.
 * This file reads only syntax, so its results stay valid until the module changes.
 */
import type { Node, ObjectExpression } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import { globalCalled } from '../analysis/built-ins.js';
import type { Module } from '../analysis/module.js';
import { bindingOf } from '../analysis/scopes.js';
import { calledName, isWritten, outermost, parentOf, unwrap, writtenKey } from '../analysis/syntax.js';
import { PropUses } from './prop-uses.js';

export interface Site {
  node: Node;
  /**
   * The prop's name, or the expression that computes it. It is `undefined` for `Object.fromEntries`, whose pairs have
   * the keys and values.
   */
  key: string | Node | undefined;
  /** If it is `undefined` beside a key, the value may be anything. */
  value: Node | undefined;
  /** For `styles.padding.tablet = …`. */
  condition?: string;
}

export interface Sites {
  /** Style props with a plain string on one of Sheer's components, which no other file can change the meaning of. */
  plain: PropUses;
  others: Site[];
  /** Spreads on components, and arguments of what may be a props function. */
  spreads: Node[];
  /** The props that are given to `cloneElement`, and each tag such as `<child.type>`, which does the same. */
  clones: Node[];
  /** Objects whose keys may be conditions, and that are not written directly under a prop's name. */
  looseConditions: ObjectExpression[];
  /** The keys of objects that go somewhere unknown. Conditions may be among them. */
  looseKeys: Set<string>;
  /** Short strings that go somewhere unknown. Keys may be made from them. */
  looseStrings: Set<string>;
  /** Tags and names that nothing declares, as where a plugin adds the imports. */
  globals: Node[];
}

export function isTag(name: Node): boolean {
  return name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
}

export function tagOfAttribute(attribute: Node): Node {
  return (parentOf(attribute) as { name: Node }).name;
}

export function mayBecomeKey(literal: Node): boolean {
  const parent = parentOf(outermost(literal));
  if (parent.type === 'BinaryExpression') return parent.operator === '+';
  if (parent.type === 'JSXAttribute' && isTag(tagOfAttribute(parent))) return false;
  if (parent.type === 'JSXAttribute' || parent.type === 'Property') return !familyByProp.has(writtenKey(parent) ?? '');
  return !/^(SwitchCase|Import|ExportAll|ExportNamed|MemberExpression|ExpressionStatement)/.test(parent.type);
}

const isFlag = (value: Node | undefined): boolean => value?.type === 'Literal' && typeof value.value === 'boolean';

/**
 * The node that an expression is written in, outside any conditionals: the attribute in
 * `gap={open ? expression : none}`.
 */
export function holderOf(expression: Node): Node {
  const holder = parentOf(outermost(expression));
  return holder.type === 'ConditionalExpression' || holder.type === 'LogicalExpression' ? holderOf(holder) : holder;
}

/** Whether it is an attribute of a component that is imported right from Sheer. */
function isOnSheer({ imports }: Module, holder: Node): boolean {
  const tag = holder.type === 'JSXAttribute' && bindingOf(tagOfAttribute(holder));
  return !!tag && imports.get(tag)?.source === 'sheer-ui';
}

/**
 * An object of conditions holds only strings and numbers, which rules out most objects before their keys are looked at.
 */
export function mayBeConditions({ properties }: ObjectExpression): boolean {
  const holdsName = (node: Node): boolean =>
    node.type !== 'Property' || (!isFlag(node.value) && !/^(Object|Array|JSX)|Function/.test(node.value.type));
  return properties.length > 0 && properties.every(holdsName);
}

export function findSites(module: Module, watched: ReadonlySet<string>): Sites {
  const sites: Sites = {
    plain: new PropUses(),
    others: [],
    spreads: [],
    clones: [],
    looseConditions: [],
    looseKeys: new Set(),
    looseStrings: new Set(),
    globals: [],
  };

  function note(node: Node, computedKey: Node | undefined, given: Node | undefined): void {
    const prop = writtenKey(node);
    if (prop === undefined) {
      if (computedKey) sites.others.push({ node, key: computedKey, value: given });
      return;
    }
    if (node.type !== 'JSXAttribute' && !isFlag(given) && !isOnSheer(module, parentOf(outermost(parentOf(node)))))
      sites.looseKeys.add(prop);
    if (!watched.has(prop)) return;
    const value = node.type === 'JSXAttribute' ? node.value : given;
    const text = value?.type === 'Literal' && typeof value.value === 'string' ? value.value : '&';
    const isPlain = familyByProp.has(prop) && !/[&\n]/.test(text) && isOnSheer(module, node);
    if (isPlain) sites.plain.add({ prop, value: text });
    else sites.others.push({ node, key: prop, value: given });
  }

  function noteString(text: string): void {
    if (text.length > 30 || !/^[@\w]+$/.test(text)) return;
    sites.looseStrings.add(text);
  }

  for (const node of module.nodes) {
    switch (node.type) {
      case 'JSXAttribute':
        if (!isTag(tagOfAttribute(node))) note(node, undefined, node);
        break;
      case 'JSXSpreadAttribute':
        if (!isTag(tagOfAttribute(node))) sites.spreads.push(node.argument);
        break;
      case 'ObjectExpression':
        if (mayBeConditions(node) && !watched.has(writtenKey(holderOf(node)) ?? '')) sites.looseConditions.push(node);
        break;
      case 'Property':
        if (parentOf(node).type === 'ObjectExpression')
          note(node, node.key, node.kind === 'init' ? node.value : undefined);
        break;
      case 'PropertyDefinition':
        if (node.value) note(node, node.key, node.value);
        break;
      case 'MemberExpression': {
        if (!isWritten(node)) break;
        const parent = parentOf(outermost(node));
        const owner = unwrap(node.object);
        if (parent.type === 'UnaryExpression') break;
        const isAssigned = parent.type === 'AssignmentExpression' && /^(\?\?|\|\||&&)?=$/.test(parent.operator);
        const value = isAssigned ? parent.right : undefined;
        note(node, node.property, value);
        // `styles.padding.tablet = …` mutates an object that was written elsewhere.
        const [key, condition] = [owner.type === 'MemberExpression' && writtenKey(owner), writtenKey(node)];
        if (!key || !watched.has(key)) break;
        const isNamed = condition !== undefined && !/^\d+$/.test(condition);
        sites.others.push(isNamed ? { node, key, value, condition } : { node, key, value: undefined });
        break;
      }
      case 'CallExpression': {
        const global = globalCalled(node);
        const [first, key, value] = node.arguments;
        const name = calledName(node) ?? '';
        if (name === 'cloneElement' && key) sites.clones.push(key);
        if (/^sprinkles$|Props$/.test(name) && first) sites.spreads.push(first);
        if (global === 'Object.fromEntries') sites.others.push({ node, key: undefined, value: undefined });
        if (global === 'Reflect.set') sites.others.push({ node, key, value });
        if (global?.endsWith('.defineProperty')) sites.others.push({ node, key, value: undefined });
        break;
      }
      case 'Literal':
        if (typeof node.value === 'string' && mayBecomeKey(node)) noteString(node.value);
        break;
      case 'TemplateElement':
        noteString(node.value.raw);
        break;
      case 'JSXOpeningElement':
        if (node.name.type === 'JSXIdentifier' && !isTag(node.name) && !bindingOf(node.name))
          sites.globals.push(node.name);
        if (node.name.type === 'JSXMemberExpression' && writtenKey(node.name) === 'type') sites.clones.push(node);
        break;
      case 'Identifier':
        if (!bindingOf(node) && /^vars$|Props$/.test(node.name)) {
          const parent = parentOf(node);
          if (('callee' in parent && parent.callee === node) || ('object' in parent && parent.object === node))
            sites.globals.push(node);
        }
        break;
      default:
    }
  }
  return sites;
}
