import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { mergeProps } from '../../slot/merge-props.js';
import { warnWrongValue } from '../../sprinkles/development/warn.js';
import { modeAttribute, themeAttribute } from '../../tokens/modes.js';
import { encodeName } from '../../tokens/names.js';
import type { ThemeName } from '../../tokens/register.js';
import { themeModes, type ThemeMode } from './stored-mode.js';
import { tokenVariables, type ThemeTokens } from './token-variables.js';
import { theme } from './theme.css.js';

export interface ThemeOptions {
  /** By default, the mode around it. `system` follows the device, with no script. */
  mode?: ThemeMode | undefined;
  /**
   * A theme that `sheer build` compiled, several to combine, or `default`. By default, the themes around it.
   * @example name={['moss', dense && 'compact']}
   */
  name?: ThemeName | readonly (ThemeName | false | null | undefined)[] | undefined;
  /** Values known only at run time. They are inline styles. @example tokens={{ color: { accent: '#0a7' } }} */
  tokens?: ThemeTokens | undefined;
}

export type ThemeProps<As extends Tag = 'div'> = SheerProps<As, ThemeOptions>;

/** Sets the mode, the theme or single tokens for all that is inside it. A `div` by default. */
export const Theme: SheerComponent<'div', ThemeOptions> = /* @__PURE__ */ createComponent({
  name: 'Theme',
  as: 'div',
  recipe: theme,
  ownKeys: ['mode', 'name', 'tokens'],
  attributes: ({ mode, name }: ThemeOptions, tag) => {
    if (process.env.NODE_ENV !== 'production' && mode && !themeModes.includes(mode))
      warnWrongValue('Theme', 'mode', mode, themeModes);
    const names = [name].flat().flatMap((one) => (one ? encodeName(one) : []));
    return {
      ...(mode && { [modeAttribute]: mode }),
      ...(names.length > 0 && { [themeAttribute]: names.join(' ') }),
      // ThemeScript may have changed the mode before React starts.
      ...(tag === 'html' && { suppressHydrationWarning: true }),
    };
  },
  prepare: (props) => (props.tokens ? mergeProps({ style: tokenVariables(props.tokens) }, props) : props),
  compile: { reads: [modeAttribute, themeAttribute, 'suppressHydrationWarning'] },
});

export const themeProps: PropsFunction<ThemeOptions> = /* @__PURE__ */ createPropsFunction(Theme);
