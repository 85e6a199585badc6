// Each custom property of the project's, with its name as a token and its value on every page.
import { defaultTokenSet } from '../../../../tokens/defaults.js';
import { valueIn } from '../../../../tokens/modes.js';
import type { Page } from './cascade.js';
import type { Declaration } from './declarations.js';
import type { Derived } from './derived-token.js';
import { nameProperty, type Naming } from './names.js';
import { createSubstitute, type Substituted } from './substitute.js';
import { leftToBrowser, withGenericFont, withNotation } from './token-values.js';

export interface Value extends Substituted {
  declaration: Declaration;
}

export interface Variable extends Naming {
  path: string;
  /** One for each page. */
  values: Value[];
}

export interface Variables {
  /** It gives nothing for a property that no page has. */
  read(property: string): Variable | undefined;
  derive(derived: Derived): Variable;
}

export function createVariables(pages: Page[], notations: ReadonlyMap<string, string>): Variables {
  const readers = pages.map((page) => {
    const distance = ({ theme, mode }: Page): number => Number(theme !== page.theme) * 2 + Number(mode !== page.mode);
    const nearest = pages.toSorted((a, b) => distance(a) - distance(b));
    const find = (name: string): Declaration | undefined =>
      nearest.find(({ winners }) => winners.has(name))?.winners.get(name);
    return { find, substitute: createSubstitute(page, find) };
  });

  function valuesOf(property: string, value?: string): Value[] {
    return readers.map(({ find, substitute }) => {
      const declaration = find(property)!;
      const { css, trail } = substitute(value ? { ...declaration, path: '', value } : declaration);
      const notation = [property, ...trail].map((name) => notations.get(name)).find(Boolean);
      return { declaration, trail, css: leftToBrowser(withNotation(css, notation)) };
    });
  }

  function variableOf(path: string, naming: Naming, values: Value[]): Variable {
    if (naming.scale === 'fontFamily') for (const value of values) value.css = withGenericFont(value.css, path);
    return { ...naming, path, values };
  }

  return {
    read(property) {
      if (!readers[0]!.find(property)) return undefined;
      const values = valuesOf(property);
      return variableOf(property, nameProperty(property, values[0]!.css), values);
    },
    derive({ scale, name, from, value = `var(${from})` }) {
      // One theme's font is not that of a theme which names none. Colours only work together.
      const builtIn = scale === 'color' ? undefined : defaultTokenSet.tokens[scale][name];
      const values = valuesOf(from, value).map((one, index) => {
        const { mode, theme } = pages[index]!;
        const isSet = pages.some((page) => page.theme === theme && page.winners.has(from));
        return isSet || !builtIn ? one : { ...one, css: valueIn(mode, builtIn), trail: [] };
      });
      return variableOf(`${scale}.${name}`, { keys: [scale, name], scale }, values);
    },
  };
}

export function haveSameValues(first: Variable, second: Variable): boolean {
  return first.values.every(({ css }, index) => css === second.values[index]!.css);
}

/** Whether a variable has a token's name. */
export function isNamed({ scale, keys }: Naming, token: Pick<Derived, 'scale' | 'name'>): boolean {
  return scale === token.scale && keys.at(-1) === token.name;
}
