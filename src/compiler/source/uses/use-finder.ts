// The top of this folder: finds every style, component, theme and variable that an app can use, for pruning the
// stylesheet.
import { parseClass } from '../../../sprinkles/class-names.js';
import {
  everyCondition,
  likelyConditions,
  type Pattern,
  type StyleUse,
  type Uses,
} from '../../../sprinkles/css/uses.js';
import { conditions as builtIn, packagedConditions } from '../../../sprinkles/table/conditions.js';
import { breakpointNames } from '../../../sprinkles/table/index.css.js';
import { encodeName } from '../../../tokens/names.js';
import type { Analysis } from '../analysis/analysis.js';
import { isScript } from '../analysis/module.js';
import type { PropUse, PropUses } from './prop-uses.js';
import { componentOf, definitions, watchedProps } from './components.js';
import { derive } from './derive.js';
import { readFileFindings, type FileFindings, type SourceFile } from './file-findings.js';
import { addKeptUses, keepPattern, type Keep } from './keep.js';
import { addUnknownKeyUses } from './unknown-keys.js';
import { addPackageUses, type PackageText } from './packages.js';
import { anything, matches } from './patterns.js';
import { memoize } from '../../support/memoize.js';
import { ScriptReader } from './script-reader.js';
import { tighten, withoutForeign } from './tight.js';
import { readUnparsed } from './unparsed.js';
import { variableTest } from './written-names.js';

/** What the package's build knows of its components, the widgets too. */
export interface Catalogue {
  /** Exports that share a recipe, or render one another. */
  groups: readonly (readonly string[])[];
  /** The props that choose a variant in some recipe. */
  variantProps: readonly string[];
}

export interface UseOptions {
  keep: Keep;
  /** The names of the project's own conditions. */
  conditions: readonly string[];
  isTight: boolean;
}

/** The uses for a class whose end is not known, as in `sh-padding-${size}`. */
function usesOfCutClass(name: string): StyleUse[] {
  const parts = parseClass(name);
  if (!parts) return [];
  const start = parts.token.slice(0, -1);
  const value: Pattern = { id: name, fits: (token) => encodeName(token).startsWith(start), mayBeBracketed: !start };
  const condition = builtIn.find(({ prefix }) => prefix === parts.prefix)?.name ?? parts.prefix;
  return [{ property: parts.property, condition, value }];
}

const allowsValue = ({ value }: PropUse, name: string): boolean =>
  matches(typeof value === 'object' ? value : `${value}`, name);

export class UseFinder {
  readonly #analysis: Analysis;
  readonly #groups: Catalogue['groups'];
  readonly #watched: ReadonlySet<string>;
  readonly #scripts: ScriptReader;
  readonly #findings = new WeakMap<SourceFile, FileFindings>();

  /** `analysis` holds the files that are in no foreign package. */
  constructor(analysis: Analysis, { groups, variantProps }: Catalogue) {
    this.#analysis = analysis;
    this.#groups = groups;
    this.#watched = watchedProps(variantProps);
    this.#scripts = new ScriptReader(analysis, this.#watched);
  }

  /** A file is read again only if it is another object than the last time. */
  find(files: Iterable<SourceFile>, { keep, conditions, isTight }: UseOptions): Uses {
    const all = [...files].map((file) => this.#findingsOf(file));
    const allConditions = [...new Set([...builtIn.map(({ name }) => name), ...conditions])];
    const kept = keepPattern(keep);
    const scripts = all.flatMap(({ content }) => (content.kind === 'script' ? content : []));
    const { propUses: found, pairs, ...imports } = this.#scripts.read(scripts, allConditions, isTight);
    for (const { content } of all) {
      if (content.kind === 'data') found.include(content.propUses);
      if (content.kind === 'package') found.include(content.found.plain);
    }
    const inWords = readUnparsed(all, this.#watched, found, isTight);
    if (!isTight) {
      addUnknownKeyUses(found, this.#watched, (text) => scripts.some(({ sites }) => sites.looseStrings.has(text)));
      this.#readPackages(all, found);
    }
    const inWordsUnderConditions = inWords.pairs.filter(([key]) => allConditions.includes(key));
    const allPairs = [...pairs, ...inWordsUnderConditions];
    const propUses = isTight ? tighten(found, allPairs) : found;
    // "Any condition" leaves out most of those that are not packaged, so they are kept where the source writes them, as
    // with `tight`.
    const unpackagedPairs = allPairs.filter(([key]) => !packagedConditions.some(({ name }) => name === key));
    if (!isTight && unpackagedPairs.length) propUses.include(tighten(found, unpackagedPairs));
    if (keep.length) addKeptUses(propUses, kept, this.#watched, allConditions);

    const keptNames = keep.filter((name) => typeof name === 'string');
    const written = new Set([
      ...all.flatMap(({ names }) => names.classes),
      ...keptNames.filter((name) => name.startsWith('sh-')),
    ]);
    const variables = new Set([
      ...all.flatMap(({ names }) => names.variables),
      ...keptNames.flatMap((name) => name.match(/--sheer-[\w-]+/g) ?? []),
    ]);
    const reached = isTight && !imports.reexportsAllOfSheer ? withoutForeign(imports.reached) : imports.reached;

    const hasExport: (name: string) => boolean = memoize(
      (name) =>
        // A styled tag is a Box.
        (name === 'Box' && hasExport('styled')) ||
        written.has(`sh-${name}`) ||
        kept.fits(name) ||
        inWords.hasExport(name) ||
        reached.some(({ source, path: [key = anything] }) => {
          // The entry of a widget holds none of the main entry's components, nor the other way round.
          const isInEntry = typeof key === 'string' || (source === 'sheer-ui') === definitions.has(componentOf(name));
          return isInEntry && matches(key, name);
        }),
    );
    const inUse = new Set(this.#groups.filter((group) => group.some(hasExport)).flat());
    // Most objects under a prop's name are not meant for Sheer, so keys that are not conditions are dropped.
    const known = new Set([undefined, everyCondition, likelyConditions, ...allConditions]);
    const list = propUses.list().filter(({ propUse }) => known.has(propUse.condition));
    const { styles, classes } = derive(
      list,
      [...definitions.keys()].filter((name) => inUse.has(name)),
    );
    for (const name of written) {
      if (name.endsWith('*')) styles.push(...usesOfCutClass(name));
      classes.add(name.replace(/\*$/, ''));
    }

    const plain = list.map(({ propUse }) => propUse).filter((propUse) => propUse.condition === undefined);
    const hasThemeComponent = hasExport('Theme') || hasExport('themeProps');
    const mayThemeGetAnyProp = imports.hasUnknownThemeProps || inWords.hasExport('Theme') || kept.fits('Theme');
    const onTheme = (prop: string): PropUse[] =>
      list
        .map(({ propUse }) => propUse)
        .filter((propUse) => hasThemeComponent && propUse.prop === prop && (propUse.receiver ?? 'Theme') === 'Theme')
        .filter((propUse) => propUse.receiver || mayThemeGetAnyProp || typeof propUse.value !== 'object');
    const themeUses = onTheme('name');
    const setsTheme = all.some(({ names }) => names.setsTheme);
    const isWrittenVariable = variableTest(variables);
    const readsVars = reached.filter(
      ({ source, path: [key = anything] }) => source === 'sheer-ui' && matches(key, 'vars'),
    );

    const isWrittenOrOwn = (name: string): boolean =>
      conditions.includes(name) || inWords.hasLooseKey(name) || scripts.some(({ sites }) => sites.looseKeys.has(name));
    const isMentioned = (name: string): boolean =>
      isWrittenOrOwn(name) ||
      scripts.some(({ sites }) => sites.looseStrings.has(name)) ||
      list.some(({ propUse }) => propUse.condition === name);

    return {
      styles,
      classes,
      translucentColors: new Set([...all.flatMap(({ names }) => names.translucentColors), ...keptNames]),
      hasExport,
      hasVariant: (component, prop, value) =>
        kept.fits(component) ||
        written.has(`sh-${component}_${prop}-*`) ||
        plain.some(
          (propUse) =>
            propUse.prop === prop && (propUse.receiver ?? component) === component && allowsValue(propUse, value),
        ),
      isLikelyCondition: memoize((name) => kept.fits(name) || (!isTight && isWrittenOrOwn(name))),
      // Unlike `first` or `dark`, a breakpoint's name is seldom that of anything else.
      mayUnknownValueUse: memoize((name) => kept.fits(name) || (breakpointNames.includes(name) && isMentioned(name))),
      hasTheme: (name) => setsTheme || kept.fits(name) || themeUses.some((propUse) => allowsValue(propUse, name)),
      overridesTokens:
        hasThemeComponent &&
        (kept.fits('tokens') ||
          inWords.has('tokens') ||
          scripts.some(({ sites }) => sites.others.some(({ key }) => key === 'tokens'))),
      hasVariable: (scale, name) =>
        isWrittenVariable(scale, name) ||
        kept.fits(name) ||
        inWords.hasVariable(name) ||
        readsVars.some(
          ({ path: [, inScale = anything, named = anything] }) => matches(inScale, scale) && matches(named, name),
        ),
    };
  }

  #findingsOf(source: SourceFile): FileFindings {
    let findings = this.#findings.get(source);
    if (!findings) {
      const module = isScript(source.file) ? this.#analysis.module(source.file) : undefined;
      this.#findings.set(source, (findings = readFileFindings(source, module, this.#watched)));
    }
    return findings;
  }

  #readPackages(all: readonly FileFindings[], propUses: PropUses): void {
    const packages = new Map<string, PackageText[]>();
    for (const { content } of all) {
      if (content.kind === 'package' && !packages.get(content.name)?.push(content.found))
        packages.set(content.name, [content.found]);
    }
    for (const [name, texts] of packages) addPackageUses(propUses, name, texts);
  }
}
