// Gathers the custom properties of stylesheets and of what they import, in the order of the cascade.
import type { AtRule, ChildNode, Container, Declaration as CssDeclaration } from 'postcss';
import { modes, type Mode } from '../../../../tokens/modes.js';
import { BuildError, type Place } from '../../build-error.js';
import { findImport, readImport } from '../../files/css-imports.js';
import { nestedTooDeep } from '../../files/data-builder.js';
import { checkEnded, isSheerOutput, parseCss, stylesheetEnding, unescapeName } from '../../files/parse-css.js';
import { limits } from '../../limits.js';
import type { Notes } from '../../notes.js';
import { isNamedDark, keepToDark } from './dark-files.js';
import { isColorSupport, readMedia, readSelectors, rootTarget, type Target } from './targets.js';

export interface Declaration extends Place {
  /** The property's name, with its dashes. */
  path: string;
  value: string;
  isImportant: boolean;
  targets: Target[];
  /** Its cascade layer and those around that, each by its place in the order. */
  layer: number[];
  /** For one in Tailwind's `@theme`, whether that is marked `default`. */
  inTheme: 'default' | 'own' | undefined;
  /** Whether it is from an imported package, and so only there for `var()` to find. */
  isBorrowed: boolean;
}

export interface Gathered extends Pick<Notes, 'unreadFiles' | 'unreadKeys'> {
  declarations: Declaration[];
  /** For each of the project's own stylesheets, whether it or one that it imports has any. */
  files: Map<string, boolean>;
  /** For a property that is used as in `hsl(var(--x))`, that function. */
  notations: Map<string, string>;
}

interface Surroundings extends Pick<Declaration, 'file' | 'inTheme' | 'isBorrowed'> {
  /** There are none outside of any rule. */
  targets: Target[] | undefined;
  modes: readonly Mode[];
  layer: string[];
  /** The outermost block that is not read. */
  unread: string | undefined;
  /** The files that import this one. */
  importers: string[];
  depth: number;
}

const lineOf = (node: ChildNode): number => node.source?.start?.line ?? 1;
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

class Gatherer {
  readonly result: Gathered = {
    declarations: [],
    files: new Map(),
    notations: new Map(),
    unreadFiles: [],
    unreadKeys: [],
  };
  /** Each file that another imports. */
  readonly imported = new Set<string>();
  readonly #layers = new Map<string, number>();
  readonly #customMedia = new Map<string, string>();
  readonly #listed: readonly string[];
  readonly #borrows: boolean;
  readonly #onInput: (file: string) => void;
  #reads = 0;

  constructor(listed: readonly string[], borrows: boolean, onInput: (file: string) => void) {
    this.#listed = listed;
    this.#borrows = borrows;
    this.#onInput = onInput;
  }

  addFile(file: string): void {
    const start = this.result.declarations.length;
    const blank = { targets: undefined, inTheme: undefined, unread: undefined };
    this.#read({ ...blank, file, modes, layer: [], isBorrowed: false, importers: [], depth: 0 });
    if (isNamedDark(file)) keepToDark(this.result.declarations.slice(start).filter((one) => one.file === file));
  }

  #read(around: Surroundings): void {
    const { file, isBorrowed } = around;
    if (++this.#reads > limits.files * 2)
      throw new BuildError(
        { file },
        `the imports lead to over ${limits.files} files.`,
        'Give only the stylesheets that hold the tokens.',
      );
    this.#onInput(file);
    const { declarations, files } = this.result;
    const start = declarations.length;
    this.#walk(parseCss(file), around);
    if (!isBorrowed)
      files.set(
        file,
        declarations.slice(start).some((one) => !one.isBorrowed),
      );
  }

  #walk(container: Container, outer: Surroundings): void {
    const around = { ...outer, depth: outer.depth + 1 };
    for (const node of container.nodes ?? []) {
      if (around.depth > limits.depth) throw nestedTooDeep(around.file, lineOf(node));
      if (node.type === 'decl') this.#add(node, around);
      else if (node.type === 'atrule') this.#addAtRule(node, around);
      else if (node.type === 'rule') {
        const targets = readSelectors(node.selector, around.targets);
        const unread = around.unread ?? (targets.length ? undefined : oneLine(node.selector));
        this.#walk(node, { ...around, targets, unread });
      }
    }
  }

  #add(node: CssDeclaration, around: Surroundings): void {
    const { file, targets, inTheme, isBorrowed } = around;
    for (const [, notation, name] of node.value.matchAll(/\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*([^\s,)]+)/g))
      this.result.notations.set(name!, notation!);
    // An editor may turn two dashes into a long one.
    if (!/^(--|-?[–—])/.test(node.prop)) return;
    const place = { file, path: unescapeName(node.prop), lineNumber: lineOf(node) };
    if (around.unread || !targets) return this.#ignore(place, around.unread ?? 'what is outside any rule', around);
    if (!node.prop.startsWith('--')) return this.#ignore(place, 'a name that does not start with "--"', around);
    checkEnded(node, file);
    this.result.declarations.push({
      ...place,
      value: node.value.replace(/("[^"]*"|'[^']*')|\/\*[^]*?\*\//g, (_, quoted?: string) => quoted ?? ' ').trim(),
      isImportant: Boolean(node.important),
      targets: targets.map((target) => ({
        ...target,
        modes: target.modes.filter((mode) => around.modes.includes(mode)),
      })),
      layer: this.#placesOf(around.layer),
      inTheme,
      isBorrowed,
    });
  }

  #ignore(place: Place, key: string, { isBorrowed }: Surroundings): void {
    if (!isBorrowed) this.result.unreadKeys.push({ ...place, key: key.length > 60 ? `${key.slice(0, 60)}…` : key });
  }

  #skip(node: AtRule, request: string, reason: string, { file, isBorrowed }: Surroundings): void {
    if (!isBorrowed)
      this.result.unreadFiles.push({
        file,
        path: `@${node.name} "${request.replace(/\?.*/, '')}"`,
        lineNumber: lineOf(node),
        reason,
      });
  }

  #placesOf(layer: string[]): number[] {
    return layer.map((_, index) => {
      const name = layer.slice(0, index + 1).join('.');
      return this.#layers.get(name) ?? this.#layers.set(name, this.#layers.size).get(name)!;
    });
  }

  #addAtRule(node: AtRule, around: Surroundings): void {
    const [name, params] = [node.name.toLowerCase(), oneLine(node.params)];
    const [first = '', ...others] = params.split(' ');
    if (name === 'import') this.#addImport(node, around);
    else if (name === 'custom-media') this.#customMedia.set(first, others.join(' '));
    else if (name === 'config') this.#skip(node, readImport(params)[0], 'no script is run', around);
    else if (name === 'property')
      this.#ignore({ file: around.file, path: first, lineNumber: lineOf(node) }, '@property', around);
    else if (node.nodes) this.#walk(node, this.#inside(name, params, around));
    else if (name === 'layer') for (const one of params.split(',')) this.#inside(name, one.trim(), around);
  }

  #inside(name: string, params: string, around: Surroundings): Surroundings {
    if (name === 'layer') {
      const layer = [...around.layer, ...(params || `\n${this.#layers.size}`).split('.')];
      this.#placesOf(layer);
      return { ...around, layer };
    }
    if (name === 'theme')
      return { ...around, targets: [rootTarget], inTheme: /\bdefault\b/.test(params) ? 'default' : 'own' };
    if (name === 'supports' && isColorSupport(params)) return around;

    const query = params.replace(
      /\(\s*(--[\w-]+)\s*\)/g,
      (whole, alias: string) => this.#customMedia.get(alias) ?? whole,
    );
    const allowed = name === 'media' ? readMedia(query) : modes.filter((mode) => name === 'variant' && mode === params);
    if (allowed.length) return { ...around, modes: around.modes.filter((mode) => allowed.includes(mode)) };
    return {
      ...around,
      unread: around.unread ?? `@${name} ${/^(keyframes|utility)$/.test(name) ? '' : params}`.trim(),
    };
  }

  #addImport(node: AtRule, around: Surroundings): void {
    const [request, wrappers] = readImport(node.params);
    const skip = (reason: string): void => this.#skip(node, request, reason, around);
    // A build writes this one, so it may not be there yet.
    if (/(^|\/)sheer(-ui)?\/styles(\.layer)?\.css$/.test(request)) return;
    if (/^([a-z][\w+.-]+:|\/\/)/i.test(request)) return skip('Sheer fetches no URL');

    const { file, exists, isPackage } = findImport(request, around.file);
    if (!exists) {
      if (request.startsWith('.')) this.#onInput(file);
      return skip('no such file was found');
    }
    if (!stylesheetEnding.test(file)) return skip('it is not CSS');
    const importers = [...around.importers, around.file];
    if (isSheerOutput(file) || importers.includes(file)) return;

    const isBorrowed = around.isBorrowed || (isPackage && this.#borrows && !this.#listed.includes(file));
    if (isBorrowed)
      skip(
        'a package only supplies the variables that your var() calls read. For all its tokens, add its file to the sources',
      );
    else this.imported.add(file);
    const inner = wrappers.reduce((outer, [name, params]) => this.#inside(name, params, outer), around);
    this.#read({ ...inner, file, isBorrowed, importers });
  }
}

export function gatherDeclarations(files: readonly string[], onInput: (file: string) => void): Gathered {
  function gather(entries: readonly string[], borrows: boolean): Gatherer {
    const gatherer = new Gatherer(files, borrows, onInput);
    for (const file of entries) if (!gatherer.imported.has(file)) gatherer.addFile(file);
    return gatherer;
  }
  // A file that another imports is read in that place alone. Files that only import one another start with the first.
  const all = gather(files, true);
  const isInner = (file: string): boolean => all.imported.has(file);
  const ordered = [...files.filter((file) => !isInner(file)), ...files.filter(isInner)];
  // Stylesheets that only import packages can mean nothing but those packages' tokens.
  const borrows = all.result.declarations.some(({ isBorrowed }) => !isBorrowed);
  return (borrows && !files.some(isInner) ? all : gather(ordered, borrows)).result;
}
