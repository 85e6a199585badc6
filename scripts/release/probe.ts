// Asks TypeScript about a package as a program would: from a file that imports it and uses each export.
import ts from 'typescript';

export interface Probe {
  checker: ts.TypeChecker;
  exports: { specifier: string; name: string; isValue: boolean; isType: boolean }[];
  /** The props of each component, as `<Stack>`, and each exported type by its name. */
  shapes: Map<string, ts.Type>;
}

const options: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

/** Compiles text as if it were a file in a folder. Other files are parsed once. */
function compilerIn(folder: string): (text: string) => { checker: ts.TypeChecker; file: ts.SourceFile } {
  const path = `${folder.replaceAll('\\', '/')}/probe.tsx`;
  const disk = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return (text) => {
    const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, version) => {
      if (name === path) return ts.createSourceFile(name, text, version);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    };
    const program = ts.createProgram([path], options, { ...disk, getSourceFile });
    return { checker: program.getTypeChecker(), file: program.getSourceFile(path)! };
  };
}

function exportsOf(checker: ts.TypeChecker, { moduleSpecifier }: ts.ImportDeclaration): Probe['exports'] {
  const module = checker.getSymbolAtLocation(moduleSpecifier);
  return (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return {
      specifier: (moduleSpecifier as ts.StringLiteral).text,
      name: symbol.name,
      isValue: Boolean(flags & ts.SymbolFlags.Value),
      isType: Boolean(flags & ts.SymbolFlags.Type),
    };
  });
}

export function probe(folder: string, specifiers: string[]): Probe {
  const compile = compilerIn(folder);
  const imports = specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`);
  const first = compile(imports.join('\n'));
  const exports = first.file.statements
    .filter(ts.isImportDeclaration)
    .flatMap((node) => exportsOf(first.checker, node));

  // A use fills in the defaults of type parameters, such as a component's tag.
  const uses = exports.flatMap(({ specifier, name, isValue, isType }) => {
    const reference = `entry${specifiers.indexOf(specifier)}.${name}`;
    return [
      ...(isValue && /^[A-Z]/.test(name) ? [{ shape: `<${name}>`, code: `<${reference} />;` }] : []),
      ...(isType ? [{ shape: name, code: `null as ${reference};` }] : []),
    ];
  });
  const { checker, file } = compile([...imports, ...uses.map(({ code }) => code)].join('\n'));

  const shapes = new Map<string, ts.Type>();
  for (const [index, { expression }] of file.statements.filter(ts.isExpressionStatement).entries()) {
    const type = ts.isJsxSelfClosingElement(expression)
      ? checker.getResolvedSignature(expression)?.getTypeParameterAtPosition(0)
      : checker.getTypeAtLocation(expression);
    if (type) shapes.set(uses[index]!.shape, type);
  }
  return { checker, exports, shapes };
}
