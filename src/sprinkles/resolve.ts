import { staysInDeclaration } from '../tokens/guard.js';
import { encodeName, isBracketed } from '../tokens/names.js';
import { checkStyleProp } from './development/check.js';
import { familyByProp } from './atom.js';
import { bracketToken, byCondition, classStem, prefixOf } from './class-names.js';
import { cssWideKeyword, keywordValue } from './keywords.js';
import type { AnyProps, ResolvedStyles } from './types.js';

function variableValue(property: string, css: string, style: AnyProps): string {
  const word = css.trim().toLowerCase();
  if (cssWideKeyword.test(word)) return keywordValue(property, word, style);
  // A component's internal property, such as a Stack's gap, is used in `calc()`, where zero needs a unit.
  return Number(word) === 0 && !familyByProp.has(property) ? '0px' : css;
}

/**
 * Turns properties into classes and inline variables. It knows no token set: a wrong token gives a
 * class that no rule matches. With a `component` to name, it warns about wrong values in development.
 * `own` holds that component's props, where the properties were derived from them.
 */
export function resolveStyles(styles: AnyProps, component?: string, own?: AnyProps): ResolvedStyles {
  const classes: string[] = [];
  let style: AnyProps | undefined;
  for (const property in styles) {
    if (process.env.NODE_ENV !== 'production' && component) checkStyleProp(component, property, styles[property], own);
    for (const [condition, value] of Object.entries(byCondition(styles[property]))) {
      const prefix = prefixOf(condition);
      if (prefix === undefined) continue;
      const stem = classStem(property, prefix);
      if (isBracketed(value)) {
        const css = value.slice(1, -1);
        if (!staysInDeclaration(css)) continue;
        classes.push(`${stem}-${bracketToken}`);
        style ??= {};
        style[`--${stem}`] = variableValue(property, css, style);
      } else if (typeof value === 'number' || (typeof value === 'string' && value)) {
        classes.push(`${stem}-${encodeName(value)}`);
      }
    }
  }
  return { className: classes.join(' '), style };
}
