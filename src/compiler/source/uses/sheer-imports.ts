// Finds which of Sheer's exports an app uses, and which members of `vars`, under any name and through any re-exports.
import type { CallExpression, Node } from 'oxc-parser';
import type { Pattern } from '../../../sprinkles/css/uses.js';
import type { Analysis } from '../analysis/analysis.js';
import { exportOf, targetsOf, type Target } from '../analysis/links.js';
import { moduleOf, type Module } from '../analysis/module.js';
import { bindingOf, type Binding } from '../analysis/scopes.js';
import { outermost, parentOf, writtenKey } from '../analysis/syntax.js';
import { anything, nameOf } from './patterns.js';

type Key = string | Pattern;

/**
 * An export and the members that are read from it, such as `['vars', 'color']`. Anything below the end of the path may
 * be read.
 */
export interface Reached {
  source: string;
  path: readonly Key[];
  /** The specifier, if it could not be resolved. It may be an alias for Sheer that only the bundler knows. */
  alias?: string;
}

export interface SheerImports {
  reached: Reached[];
  /** Whether a Theme may get props that are not written on it. */
  hasUnknownThemeProps: boolean;
}

/** Whether it is any of Sheer's entries, except the audit and the build tools. */
export function isSheerSource(source: string): boolean {
  return /^sheer-ui(\/(?!(audit|config|next|vite|webpack)$)[\w-]+)?$/.test(source);
}

/** What a variable holds: something from Sheer, or one of the app's modules, which may re-export Sheer. */
type Held = Reached | { namespace: Module };

export class ImportReader implements SheerImports {
  readonly reached: Reached[] = [];
  hasUnknownThemeProps = false;
  readonly styledCalls: CallExpression[] = [];
  readonly #analysis: Analysis;
  readonly #exposed = new Set<Module>();
  readonly #following = new Set<Binding>();

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  read(module: Module): void {
    const { sources } = this.#analysis;
    for (const [binding, request] of module.imports) {
      if (request.source.endsWith('.json')) continue;
      for (const held of this.#heldAt(targetsOf(sources, request, module))) this.#followBinding(binding, held);
    }
  }

  /** Notes that any export of a module may be used. */
  readExports(module: Module): void {
    this.#expose({ namespace: module });
  }

  /** Follows an expression whose value is this part of Sheer. */
  follow(expression: Node, held: Held): void {
    const node = outermost(expression);
    const parent = parentOf(node);
    if ('path' in held && held.path.length >= (held.path[0] === 'vars' ? 3 : 1)) {
      // Compiled to CommonJS, a call is `(0, sheer.styled)(…)`.
      const call = parent.type === 'SequenceExpression' ? parentOf(parent) : parent;
      if (held.path[0] === 'styled' && call.type === 'CallExpression') this.styledCalls.push(call);
      const isPlainTag =
        parent.type === 'JSXOpeningElement' && parent.attributes.every(({ type }) => type === 'JSXAttribute');
      if (isPlainTag || parent.type === 'JSXClosingElement') return void this.reached.push(held);
      return this.#expose(held);
    }
    if (parent.type === 'AwaitExpression') return this.follow(parent, held);
    if ((parent.type === 'MemberExpression' || parent.type === 'JSXMemberExpression') && parent.object === node) {
      for (const member of this.#members(held, parent)) this.follow(parent, member);
    } else if (parent.type === 'VariableDeclarator') this.#followPattern(parent.id, held);
    else this.#expose(held);
  }

  #heldAt(targets: Target[], depth = 0): Held[] {
    return targets.flatMap((target): Held | Held[] => {
      if ('namespace' in target) return target;
      if ('outside' in target) {
        const { source, name } = target.outside;
        const path = name === '*' ? [] : [name];
        if (isSheerSource(source)) return { source, path };
        const isForeign = target.isResolved || /^(sheer-ui|\.|\w+:)/.test(source);
        return isForeign ? [] : { source: 'sheer-ui', path, alias: source };
      }
      // `import { Box } from 'sheer-ui'; export { Box }`
      const binding = bindingOf(target.node);
      if (binding?.kind !== 'import' || depth > 20) return [];
      const module = moduleOf(target.node);
      const request = module.imports.get(binding);
      return request ? this.#heldAt(targetsOf(this.#analysis.sources, request, module), depth + 1) : [];
    });
  }

  /** Notes that all of it may be used. */
  #expose(held: Held): void {
    if ('path' in held) {
      const [name] = held.path;
      this.hasUnknownThemeProps ||= typeof name !== 'string' || /^theme(Props)?$/i.test(name);
      return void this.reached.push(held);
    }
    const module = held.namespace;
    if (this.#exposed.has(module)) return;
    this.#exposed.add(module);
    const { sources } = this.#analysis;
    const targets = [
      ...[...module.exports.keys()].flatMap((name) => exportOf(sources, module, name)),
      ...module.stars.flatMap((source) => targetsOf(sources, { source, name: '*' }, module)),
    ];
    for (const inner of this.#heldAt(targets)) this.#expose(inner);
  }

  #members(held: Held, access: Node): Held[] {
    const written = writtenKey(access);
    const computed = 'property' in access ? access.property : (access as { key: Node }).key;
    const keys =
      written === undefined ? this.#analysis.evaluate(computed).flatMap((key) => nameOf(key) ?? []) : [written];
    return keys.flatMap((key) => {
      // `import('sheer-ui').then(…)` passes the whole namespace to its callback.
      if ('path' in held) return { ...held, path: [...held.path, key === 'then' ? anything : key] };
      if (typeof key === 'string') return this.#heldAt(exportOf(this.#analysis.sources, held.namespace, key));
      this.#expose(held);
      return [];
    });
  }

  #followBinding(binding: Binding, held: Held): void {
    if (this.#following.has(binding)) return this.#expose(held);
    this.#following.add(binding);
    for (const node of binding.references) {
      const isPassedOn =
        /^Export(Specifier|DefaultDeclaration)$/.test(parentOf(node).type) && binding.kind === 'import';
      if (!isPassedOn) this.follow(node, held);
    }
    this.#following.delete(binding);
  }

  #followPattern(pattern: Node, held: Held): void {
    const binding = bindingOf(pattern);
    if (binding) {
      const isExported = [...moduleOf(pattern).exports.values()].includes(pattern);
      return isExported || binding.scope.node.type === 'TSModuleBlock'
        ? this.#expose(held)
        : this.#followBinding(binding, held);
    }
    if (pattern.type !== 'ObjectPattern') return this.#expose(held);
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') this.#expose(held);
      else for (const member of this.#members(held, property)) this.#followPattern(property.value, member);
    }
  }
}
