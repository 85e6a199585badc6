// One walk over a program, which gives each node its parent and each name its binding.
import { visitorKeys, type Node, type Program } from 'oxc-parser';
import { isFunction, parentOf } from './syntax.js';

export interface Scope {
  node: Node;
  parent: Scope | undefined;
  bindings: Map<string, Binding>;
}

export interface Binding {
  name: string;
  /** `other` is a class, a caught error, a namespace, or what is only `declare`d. */
  kind: 'const' | 'let' | 'var' | 'parameter' | 'function' | 'import' | 'enum' | 'other';
  scope: Scope;
  /** The identifiers that declare it. A `var` may have several. */
  declarations: Node[];
  /** Every other identifier that means it, whether read or written, in JSX too. */
  references: Node[];
}

export interface Walked {
  /** The module's own scope. */
  scope: Scope;
  /** Every node but those of types, parents first. */
  nodes: Node[];
  /** Those of them that may load a file: imports, exports, calls and `new`. */
  loaders: Node[];
}

// Kept on the nodes themselves, as a map with an entry for each identifier would double the time of the walk.
type Named = Node & { name: string; binding?: Binding };

/** The variable that an identifier refers to. A global, a key and a lower-case tag have none. */
export function bindingOf(identifier: Node): Binding | undefined {
  return (identifier as Named).binding;
}

const typeKeys = /^(typeAnnotation|typeArguments|typeParameters|returnType|superTypeArguments|implements)$/;
const typeNodes = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature)$/;
const childKeys = new Map(
  Object.entries(visitorKeys).map(([type, keys]) => [
    type,
    typeNodes.test(type) ? [] : keys.filter((key) => !typeKeys.test(key)),
  ]),
);

/** The nodes right below a node, without those of types. */
export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  return (childKeys.get(node.type) ?? []).flatMap((key) => fields[key]).filter((child) => !!child);
}

const loaderNodes = new Set([
  'CallExpression',
  'ExportAllDeclaration',
  'ExportNamedDeclaration',
  'ImportDeclaration',
  'ImportExpression',
  'NewExpression',
  'TSExternalModuleReference',
]);

const scopeNodes = new Set([
  'ArrowFunctionExpression',
  'BlockStatement',
  'CatchClause',
  'ClassExpression',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'StaticBlock',
  'SwitchStatement',
  'TSEnumBody',
  'TSModuleBlock',
]);

/** Whether an identifier is a key, a label or the like, and so names no variable. */
function isMereName(node: Named, parent: Node, key: string): boolean {
  if (node.type === 'JSXIdentifier')
    return parent.type === 'JSXOpeningElement' ? /^[a-z]|-/.test(node.name) : key !== 'object';
  if (key === 'key' || key === 'property') return !('computed' in parent && parent.computed);
  if (parent.type === 'ExportSpecifier') return key === 'exported' || !!(parentOf(parent) as { source?: Node }).source;
  return key === 'label' || key === 'imported' || key === 'exported' || key === 'meta';
}

/** Where a `var` belongs. One that repeats a parameter is that parameter. */
function hoisted(from: Scope, name: string): Scope {
  let scope = from;
  const holdsVars = ({ node }: Scope): boolean =>
    node.type === 'StaticBlock' || node.type === 'TSModuleBlock' || isFunction(node.parent ?? undefined);
  while (scope.parent && !holdsVars(scope)) scope = scope.parent;
  return scope.parent && isFunction(scope.parent.node) && scope.parent.bindings.has(name) ? scope.parent : scope;
}

/** How and where an identifier declares its name, if it does. */
function declaredBy(identifier: Named, scope: Scope): [Binding['kind'], Scope] | undefined {
  for (let node: Node = identifier; ; node = parentOf(node)) {
    const parent = parentOf(node);
    switch (parent.type) {
      case 'ArrayPattern':
      case 'ObjectPattern':
      case 'RestElement':
      case 'TSParameterProperty':
        continue;
      case 'AssignmentPattern':
        if (parent.left === node) continue;
        return undefined;
      case 'Property':
        if (parent.value === node && parentOf(parent).type === 'ObjectPattern') continue;
        return undefined;
      case 'VariableDeclarator': {
        const declaration = parentOf(parent);
        if (parent.id !== node || declaration.type !== 'VariableDeclaration') return undefined;
        if (declaration.declare) return ['other', scope];
        if (declaration.kind === 'var') return ['var', hoisted(scope, identifier.name)];
        return [declaration.kind === 'let' ? 'let' : 'const', scope];
      }
      case 'FunctionDeclaration':
        return parent.id === node ? ['function', scope.parent!] : ['parameter', scope];
      case 'FunctionExpression':
        return [parent.id === node ? 'function' : 'parameter', scope];
      case 'ArrowFunctionExpression':
        return parent.body === node ? undefined : ['parameter', scope];
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
      case 'ImportSpecifier':
        return ['import', scope];
      case 'TSEnumDeclaration':
        return [parent.declare ? 'other' : 'enum', scope];
      case 'CatchClause':
        return ['other', scope];
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'TSEnumMember':
      case 'TSImportEqualsDeclaration':
      case 'TSModuleDeclaration':
        return parent.id === node ? ['other', scope] : undefined;
      default:
        return undefined;
    }
  }
}

export function walkProgram(program: Program): Walked {
  const top: Scope = { node: program, parent: undefined, bindings: new Map() };
  const [nodes, loaders]: [Node[], Node[]] = [[], []];
  const references: [Named, Scope][] = [];

  function note(identifier: Named, scope: Scope): void {
    const declared = declaredBy(identifier, scope);
    if (!declared) return void references.push([identifier, scope]);
    const [kind, owner] = declared;
    const { name } = identifier;
    const binding = owner.bindings.get(name) ?? { name, kind, scope: owner, declarations: [], references: [] };
    owner.bindings.set(name, binding);
    binding.declarations.push(identifier);
    identifier.binding = binding;
  }

  function visit(node: Node, parent: Node | undefined, parentKey: string, outer: Scope): void {
    (node as { parent: Node | undefined }).parent = parent;
    nodes.push(node);
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (!isMereName(node, parent!, parentKey)) note(node, outer);
      return;
    }
    if (loaderNodes.has(node.type)) loaders.push(node);
    const scope = scopeNodes.has(node.type) ? { node, parent: outer, bindings: new Map() } : outer;
    for (const key of childKeys.get(node.type) ?? []) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
      if (Array.isArray(child)) {
        for (const item of child) if (item) visit(item, node, key, scope);
      } else if (child) visit(child, node, key, key === 'discriminant' ? outer : scope);
    }
  }
  visit(program, undefined, '', top);

  // References are resolved after the walk, since a variable may be used above its declaration.
  for (const [identifier, from] of references) {
    let scope: Scope | undefined = from;
    while (scope && !scope.bindings.has(identifier.name)) scope = scope.parent;
    const binding = scope?.bindings.get(identifier.name);
    if (!binding) continue;
    identifier.binding = binding;
    binding.references.push(identifier);
  }
  return { scope: top, nodes, loaders };
}
