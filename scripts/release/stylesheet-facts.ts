import { parse as parseSelectors } from 'css-what';
import { parse, type AtRule, type Root, type Rule } from 'postcss';
import { atomFacts } from './atom-facts.js';
import { bracketValue, isAtom, partsOf, withoutFallbacks } from './class-parts.js';
import { facts, groupBy, sentenceOf, type Fact } from './facts.js';
import { classesIn } from './selectors.js';

/** Every class keeps a rule, and a bracketed value's class keeps reading its inline variable. */
function classFacts(rule: Rule, styleProps: Set<string>): Fact[] {
  return parseSelectors(rule.selector)
    .flatMap(classesIn)
    .flatMap((className) => {
      const parts = partsOf(className);
      if (!parts) return facts('the stylesheet', 'has a rule for', [className]);
      const { stem, value } = parts;
      const reads = value === bracketValue && withoutFallbacks(rule.toString()).includes(`var(--${stem})`);
      const isImplied = isAtom(parts, styleProps);
      return [
        ...facts(`${stem}-*`, 'has a rule for', [value], isImplied),
        ...facts(className, 'reads', reads ? ['its inline variable'] : [], isImplied),
      ];
    });
}

function factsOfSheet(root: Root, styleProps: Set<string>): Fact[] {
  const found: Fact[] = [];
  root.walkDecls(({ prop, value }) => {
    const used = `${prop} ${value}`.match(/--sheer-[\w-]+/g) ?? [];
    found.push(...facts('the stylesheet', 'declares the variable', prop.startsWith('--sheer-') ? [prop] : []));
    found.push(...facts('the stylesheet', 'uses the variable', used));
  });
  const rules: Rule[] = [];
  root.walkRules((rule) => {
    const isKeyframe = rule.parent?.type === 'atrule' && (rule.parent as AtRule).name === 'keyframes';
    if (!isKeyframe) rules.push(rule);
  });
  return [...found, ...rules.flatMap((rule) => classFacts(rule, styleProps)), ...atomFacts(rules, styleProps)];
}

/** The layers of each stylesheet, and what holds in all of them, since an app may have chosen any. */
export function stylesheetFacts(stylesheets: { specifier: string; css: string }[], styleProps: Set<string>): Fact[] {
  const sheets = stylesheets.map(({ specifier, css }) => {
    const root = parse(css);
    const layers = root.nodes.map((node) => (node.type === 'atrule' && node.name === 'layer' ? node.params : 'none'));
    return {
      layers: facts(specifier, 'has the layer', new Set(layers)),
      sentences: groupBy(factsOfSheet(root, styleProps), sentenceOf),
    };
  });
  const shared = [...(sheets[0]?.sentences ?? [])]
    .filter(([sentence]) => sheets.every(({ sentences }) => sentences.has(sentence)))
    .map(([, [fact]]) => fact!);
  return [...sheets.flatMap(({ layers }) => layers), ...shared];
}
