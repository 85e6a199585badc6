import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { packagedLooks } from '../src/compiler/stylesheet/looks.js';
import type { Recipe } from '../src/compiler/stylesheet/recipe.js';
import { mapStyleRules, parseRules, styleRulesIn, type Rules } from '../src/compiler/stylesheet/rules.js';
import { classesIn, parseSelector, piecesIn } from '../src/compiler/stylesheet/selectors.js';
import { inLayer, textOf } from '../src/compiler/stylesheet/sheet.js';
import { StylesheetWriter } from '../src/compiler/stylesheet/stylesheet.js';
import { recipeOrder } from './recipe-order.js';
import { canHover } from '../src/sprinkles/table/conditions.js';
import { defaultTokenSet } from '../src/tokens/defaults.js';
import { encodeName } from '../src/tokens/names.js';
import { describeFolders } from './describe-folders.js';

/**
 * Names a recipe's classes from its debug id: `Card_variant_raised` is `sh-Card_variant-raised`.
 * The `~` of an internal prop is left out.
 */
export function recipeClassName({ debugId = '', hash }: { debugId?: string; hash: string }): string {
  const [component, prop, ...value] = debugId.replace('_~', '_').split('_');
  if (!component) return `sh-${hash}`;
  return prop ? `sh-${component}_${prop}-${encodeName(value.join('_'))}` : `sh-${component}`;
}

/**
 * Keeps each rule for `:hover` from a touch screen. A recipe cannot say so itself, since vanilla-extract
 * would move the query after the rules that must beat it.
 */
function withoutStickyHover(rules: Rules): Rules {
  const hasHover = (selector: string): boolean =>
    piecesIn(parseSelector(selector)).some(({ text }) => text === ':hover');
  return mapStyleRules(rules, (rule) => [
    rule.selectors.some(hasHover) ? { name: 'media', params: canHover, rules: [rule] } : rule,
  ]);
}

/**
 * Takes the CSS of the recipes away from Vite, whose order would follow the imports, and writes the
 * stylesheets. `recipes.json` lets `sheer build` make the same stylesheet for other tokens.
 */
export function stylesheets(): Plugin {
  const byFolder = new Map<string, Pick<Recipe, 'rules' | 'classes'>>();
  return {
    name: 'sheer-stylesheets',
    enforce: 'pre',
    transform(css, id) {
      if (!id.endsWith('.vanilla.css')) return undefined;
      const folder = basename(dirname(id));
      if (!recipeOrder.includes(folder)) this.error(`Add "${folder}" to scripts/recipe-order.ts.`);
      if (byFolder.has(folder)) this.error(`"${folder}" has two .css.ts files, whose order is undefined. Join them.`);
      const rules = withoutStickyHover(parseRules(css));
      byFolder.set(folder, {
        rules,
        classes: [...new Set(styleRulesIn(rules).flatMap(({ selectors }) => selectors.flatMap(classesIn)))],
      });
      return '';
    },
    // By now the components are on disk, and can be asked about themselves.
    async writeBundle({ dir }, bundle) {
      const describe = await describeFolders(dir!, bundle);
      const recipes = recipeOrder.flatMap((folder) => {
        const css = byFolder.get(folder);
        return css ? { ...css, ...describe(folder) } : [];
      });
      const sheet = new StylesheetWriter().whole(defaultTokenSet, packagedLooks(recipes));
      const files = {
        'styles.css': textOf(sheet),
        'styles.layer.css': textOf(inLayer(sheet)),
        'stylesheet.d.ts': 'export {};\n',
        'recipes.json': JSON.stringify(recipes),
      };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(dir!, name), text);
    },
  };
}
