/*
 * The places in a module that may give a prop: any attribute, key or assignment with a prop's name, whoever
 * receives it. Spreads and wrappers then need no tracing. All here is syntax, so it lasts as long as the module.
 */
import type { Node } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import { globalCalled } from '../analysis/built-ins.js';
import type { Module } from '../analysis/module.js';
import { bindingOf } from '../analysis/scopes.js';
import { isWritten, outermost, parentOf, unwrap, writtenKey } from '../analysis/syntax.js';
import { Asks } from './asks.js';

export interface Site {
  node: Node;
  /** The prop's name, or the expression for it. With neither, it may be any. */
  key: string | Node | undefined;
  /** With none, it may be anything. */
  value: Node | undefined;
}

export interface Sites {
  /** Style props with a plain string, which no other file can change the meaning of. */
  plain: Asks;
  /** The others whose names are written. */
  named: Site[];
  computed: Site[];
  /** The keys of objects that go somewhere unknown. Conditions may be among them. */
  looseKeys: Set<string>;
  /** Short strings that go somewhere unknown. Keys may be made from them. */
  looseStrings: Set<string>;
  /** Tags and names that nothing declares, as where a plugin adds the imports. */
  globals: Node[];
}

function isTag(name: Node): boolean {
  return name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
}

export function tagOfAttribute(attribute: Node): Node {
  return (parentOf(attribute) as { name: Node }).name;
}

function isLoose(literal: Node): boolean {
  const parent = parentOf(outermost(literal));
  if (parent.type === 'BinaryExpression') return parent.operator === '+';
  if (parent.type === 'JSXAttribute' && isTag(tagOfAttribute(parent))) return false;
  if (parent.type === 'JSXAttribute' || parent.type === 'Property') return !familyByProp.has(writtenKey(parent) ?? '');
  return !/^(SwitchCase|Import|ExportAll|ExportNamed|MemberExpression|ExpressionStatement)/.test(parent.type);
}

const isFlag = (value: Node | undefined): boolean => value?.type === 'Literal' && typeof value.value === 'boolean';

/** Whether a key is in an object that is written right on one of Sheer's components. */
function isOnSheer({ imports }: Module, property: Node): boolean {
  const holder = parentOf(outermost(parentOf(property)));
  const tag = holder.type === 'JSXAttribute' && bindingOf(tagOfAttribute(holder));
  return !!tag && imports.get(tag)?.source === 'sheer-ui';
}

export function findSites(module: Module, watched: ReadonlySet<string>): Sites {
  const sites: Sites = {
    plain: new Asks(),
    named: [],
    computed: [],
    looseKeys: new Set(),
    looseStrings: new Set(),
    globals: [],
  };

  function note(node: Node, computedKey: Node | undefined, given: Node | undefined): void {
    const prop = writtenKey(node);
    if (prop === undefined) {
      if (computedKey) sites.computed.push({ node, key: computedKey, value: given });
      return;
    }
    if (node.type !== 'JSXAttribute' && !isFlag(given) && !isOnSheer(module, node)) sites.looseKeys.add(prop);
    if (!watched.has(prop)) return;
    const value = node.type === 'JSXAttribute' ? node.value : given;
    const text = value?.type === 'Literal' && typeof value.value === 'string' ? value.value : '&';
    const isPlain = familyByProp.has(prop) && !/[&\n]/.test(text) && node.type === 'JSXAttribute';
    if (isPlain) sites.plain.add({ prop, value: text });
    else sites.named.push({ node, key: prop, value: given });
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
        if (parent.type === 'UnaryExpression' || (owner.type === 'MemberExpression' && writtenKey(owner) === 'style'))
          break;
        const isAssigned = parent.type === 'AssignmentExpression' && /^(\?\?|\|\||&&)?=$/.test(parent.operator);
        const value = isAssigned ? parent.right : undefined;
        note(node, node.property, value);
        // `look.padding.tablet = …` changes an object that was written elsewhere.
        if (owner.type === 'MemberExpression' && watched.has(writtenKey(owner) ?? ''))
          note(owner, undefined, undefined);
        break;
      }
      case 'CallExpression': {
        const global = globalCalled(node);
        const [, key, value] = node.arguments;
        if (global === 'Object.fromEntries') sites.computed.push({ node, key: undefined, value: undefined });
        if (global === 'Reflect.set') sites.computed.push({ node, key, value });
        if (global?.endsWith('.defineProperty')) sites.computed.push({ node, key, value: undefined });
        break;
      }
      case 'Literal':
        if (typeof node.value === 'string' && isLoose(node)) noteString(node.value);
        break;
      case 'TemplateElement':
        noteString(node.value.raw);
        break;
      case 'JSXOpeningElement':
        if (node.name.type === 'JSXIdentifier' && !isTag(node.name) && !bindingOf(node.name))
          sites.globals.push(node.name);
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
