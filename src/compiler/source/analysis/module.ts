import {
  parseSync,
  rawTransferSupported,
  type ParseResult,
  type Node,
  type ParserOptions,
  type Program,
} from 'oxc-parser';
import { bindingOf, walkProgram, type Binding, type Walked } from './scopes.js';

/** One export of another module. `*` stands for its namespace. */
export interface Request {
  source: string;
  name: string;
}

/** A parsed file. Each of its nodes has a `parent`, and `start` and `end` index `text`. */
export interface Module extends Walked {
  file: string;
  text: string;
  program: Program;
  imports: Map<Binding, Request>;
  /** By exported name: its own identifier or expression, or a re-export from another module. */
  exports: Map<string, Node | Request>;
  /** The sources of `export * from`. */
  stars: string[];
}

const modules = new WeakMap<Node, Module>();

export function moduleOf(node: Node): Module {
  let top = node;
  while (top.parent) top = top.parent;
  return modules.get(top)!;
}

export function isScript(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(file);
}

function languageOf(file: string): NonNullable<ParserOptions['lang']> {
  // Some bundlers allow JSX in any JavaScript file. In a `.ts` file, `<T>x` is a cast.
  return file.endsWith('.tsx') ? 'tsx' : /\.[cm]?ts$/.test(file) ? 'ts' : 'jsx';
}

let rawTransfer = rawTransferSupported();

function parse(file: string, text: string): ParseResult {
  const options: ParserOptions = { lang: languageOf(file), sourceType: 'unambiguous', preserveParens: false };
  try {
    return parseSync(file, text, { ...options, rawTransfer });
  } catch (error) {
    if (!rawTransfer) throw error;
    // Raw transfer is several times as fast, but reserves gigabytes of address space, which a system may refuse.
    rawTransfer = false;
    return parseSync(file, text, options);
  }
}

const nameOf = (node: Node): string => (node.type === 'Literal' ? String(node.value) : (node as { name: string }).name);

function readLinks(module: Module): void {
  const { imports, exports, stars } = module;
  for (const statement of module.program.body) {
    if (statement.type === 'ImportDeclaration' && statement.importKind !== 'type') {
      for (const specifier of statement.specifiers) {
        if (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type') continue;
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
        imports.set(bindingOf(specifier.local)!, { source: statement.source.value, name });
      }
    } else if (statement.type === 'ExportAllDeclaration' && statement.exportKind !== 'type') {
      const source = statement.source.value;
      if (statement.exported) exports.set(nameOf(statement.exported), { source, name: '*' });
      else stars.push(source);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      exports.set('default', (declaration.type === 'FunctionDeclaration' && declaration.id) || declaration);
    } else if (statement.type === 'ExportNamedDeclaration' && statement.exportKind !== 'type') {
      const source = statement.source?.value;
      for (const { local, exported, exportKind } of statement.specifiers)
        if (exportKind !== 'type')
          exports.set(nameOf(exported), source === undefined ? local : { source, name: nameOf(local) });
    }
  }
  for (const { name, declarations } of module.scope.bindings.values()) {
    let statement = declarations[0]!;
    while (statement.parent?.parent) statement = statement.parent;
    if (statement.type === 'ExportNamedDeclaration') exports.set(name, declarations[0]!);
  }
}

/** Parses a script, or JSON as a module with a default export. A file that has errors gives `undefined`. */
export function parseModule(file: string, source: string): Module | undefined {
  const text = file.endsWith('.json') ? `export default ${source}` : source;
  try {
    const result = parse(file, text);
    if (result.errors.length) return undefined;
    const { program } = result;
    const module = { file, text, program, ...walkProgram(program), imports: new Map(), exports: new Map(), stars: [] };
    modules.set(program, module);
    readLinks(module);
    return module;
  } catch (error) {
    // Generated code can nest more deeply than the stack allows.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
