import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { BuildError } from '../build-error.js';
import { limits } from '../limits.js';
import { createDataBuilder, InvalidSyntax, nestedTooDeep } from './data-builder.js';

function tooLarge(file: string): BuildError {
  return new BuildError(
    { file },
    `it has over ${limits.yamlNodes.toLocaleString('en')} keys and values, with its aliases written out.`,
    'Split it, or write {a.token} in place of a YAML alias.',
  );
}

/** Feeds the parser by hand, to stop it before a file that is too deep or too large has cost much. */
function* syntaxTree(
  yaml: typeof Yaml,
  file: string,
  text: string,
  lines: Yaml.LineCounter,
): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser(lines.addNewLine);
  let nodes = 0;
  lines.addNewLine(0);
  for (const lexeme of new yaml.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > limits.depth + 2) throw nestedTooDeep(file, lines.lineStarts.length);
    if ((lexeme === yaml.CST.SCALAR || /^["'*[{]|^-$/.test(lexeme)) && ++nodes > limits.yamlNodes) throw tooLarge(file);
  }
  yield* parser.end();
}

export function parseYaml(file: string, text: string): unknown {
  const yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const lines = new yaml.LineCounter();
  // The library's own checks of keys and aliases take quadratic time.
  const composer = new yaml.Composer({ uniqueKeys: false, schema: 'core' });
  const documents = [...composer.compose(syntaxTree(yaml, file, text.replace(/\r\n?/g, '\n'), lines))];
  const data = createDataBuilder(file);
  const anchors = new Map<string, Yaml.Node>();
  const targets = new Map<Yaml.Alias, Yaml.Node | undefined>();
  let nodes = 0;

  const lineOf = (node: unknown): number => lines.linePos((yaml.isNode(node) && node.range?.[0]) || 0).line;
  function invalid(fault: string, offset = 0): BuildError {
    const { line, col } = lines.linePos(offset);
    return new InvalidSyntax(
      file,
      'YAML',
      fault.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase()),
      line,
      col,
    );
  }

  function followed(node: unknown): unknown {
    if (++nodes > limits.yamlNodes) throw tooLarge(file);
    if (!yaml.isAlias(node)) return node;
    const target = targets.get(node);
    if (!target) throw invalid(`no anchor &${node.source} comes before this alias`, node.range?.[0]);
    return target;
  }

  /** A key as it is written: `050` and `1.50` are names, not numbers. */
  function nameOf(key: unknown): string {
    const node = followed(key);
    if (!yaml.isScalar(node)) throw invalid('a key must be text', yaml.isNode(node) ? node.range?.[0] : 0);
    return node.source ?? String(node.value);
  }

  /** A map's members, and those that `<<` brings unless it has them itself. */
  function membersOf(map: Yaml.YAMLMap, depth = 0): [name: string, pair: Yaml.Pair][] {
    if (depth > limits.depth) throw nestedTooDeep(file, lineOf(map));
    const written = map.items.map((pair): [string, Yaml.Pair] => [nameOf(pair.key), pair]);
    const members = written.filter(([name]) => name !== '<<');
    const names = new Set(members.map(([name]) => name));
    for (const [, { key, value }] of written.filter(([name]) => name === '<<')) {
      const merged = followed(value);
      for (const base of yaml.isSeq(merged) ? merged.items.map(followed) : [merged]) {
        if (!yaml.isMap(base)) throw invalid('only a map can be merged', yaml.isNode(key) ? key.range?.[0] : 0);
        const added = membersOf(base, depth + 1).filter(([name]) => !names.has(name));
        for (const member of added) {
          names.add(member[0]);
          members.push(member);
        }
      }
    }
    return members;
  }

  function write(given: unknown): void {
    const node = followed(given);
    if (yaml.isScalar(node)) {
      // Without quotes, YAML takes `#336633` for a comment.
      const [hex] = (node.value === null && /^[\da-f]{3,8}(?=\s|$)/i.exec(node.comment ?? '')) || [];
      return data.value(hex ? `#${hex}` : node.value);
    }
    if (!yaml.isCollection(node)) return data.value(null);
    // And it takes `{color.ink}` for a map with one empty member.
    if (yaml.isMap(node) && node.flow && node.items.length === 1 && node.items[0]!.value === null)
      return data.value(`{${nameOf(node.items[0]!.key)}}`);

    data.enter(yaml.isMap(node) ? 'object' : 'array', lineOf(given));
    if (yaml.isSeq(node)) node.items.forEach(write);
    else {
      for (const [name, { key, value }] of membersOf(node)) {
        data.key(name, lineOf(key));
        write(value);
      }
    }
    data.leave();
  }

  const [error] = documents.flatMap((document) => document.errors);
  if (error) throw invalid(error.message, error.pos[0]);
  const [first, second] = documents.filter(({ contents }) => yaml.isCollection(contents));
  if (second) throw invalid('a second document starts here, and a token file holds one', second.range[0]);
  if (!first) return undefined;
  yaml.visit(first, {
    Node(_key, node) {
      if (yaml.isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  write(first.contents);
  return data.result();
}
