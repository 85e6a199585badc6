// Recognises a shadcn theme, and gives its roles to the components.
import { show } from '../../build-error.js';
import { roles as ranges } from '../../names/roles.js';
import type { Notes } from '../../notes.js';
import type { Derived } from './derived-token.js';
import { haveSameValues, isNamed, type Variable } from './variables.js';

/** The `format` of a source that is a shadcn theme. */
export const shadcnFormat = 'shadcn theme';

/** For each of Sheer's colours, shadcn's names for it. The first that a theme has is taken. */
const colorRoles = {
  accent: ['primary'],
  onAccent: ['primary-foreground'],
  canvas: ['background'],
  text: ['foreground'],
  surface: ['card', 'popover', 'background'],
  surfaceMuted: ['muted', 'secondary'],
  textMuted: ['muted-foreground'],
  border: ['border'],
  borderStrong: ['input'],
  focus: ['ring'],
  critical: ['destructive'],
  onCritical: ['destructive-foreground'],
};

type ByPath = ReadonlyMap<string, Variable>;

const colorIn = (all: ByPath, name: string): Variable | undefined => all.get(`--${name}`) ?? all.get(`--color-${name}`);

/** Other systems have a primary and a background too, but do not pair them with foregrounds. */
export function isShadcn(all: ByPath): boolean {
  const has = (name: string): boolean => colorIn(all, name) !== undefined;
  return (
    has('primary') &&
    has('primary-foreground') &&
    ['background', 'card', 'muted', 'accent-foreground', 'ring'].some(has)
  );
}

function colorsOf(all: ByPath): Derived[] {
  const [fill, onFill] = [colorIn(all, 'destructive'), colorIn(all, 'destructive-foreground')];
  // In some of shadcn's releases it is a red for text, and in light mode the very same red.
  const isRedOnRed = onFill?.values.some(({ css }, index) => css === fill?.values[index]!.css);
  return Object.entries(colorRoles).flatMap(([name, names]): Derived | [] => {
    const from = names.map((one) => colorIn(all, one)).find(Boolean);
    return from && !(name === 'onCritical' && isRedOnRed) ? { scale: 'color', name, from: from.path } : [];
  });
}

/** Any radius is meant for the components, so it is brought within what suits them. */
function radius(name: string, from: string, less = '', most = ranges.radius![name]![1]): Derived {
  return { scale: 'radius', name, from, value: `clamp(0px, var(${from})${less}, ${most}px)` };
}

function othersOf(all: ByPath): Derived[] {
  const roles: Derived[] = [
    // A Checkbox has the small radius, and shadcn's is never rounder than this.
    radius('small', '--radius', ' - 4px', 4),
    radius('medium', '--radius-md'),
    radius('medium', '--radius', ' - 2px'),
    radius('large', '--radius-lg'),
    radius('large', '--radius'),
    { scale: 'fontFamily', name: 'body', from: '--font-sans' },
    { scale: 'shadow', name: 'small', from: '--shadow-sm' },
    { scale: 'shadow', name: 'medium', from: '--shadow-md' },
    { scale: 'shadow', name: 'large', from: '--shadow-lg' },
  ];
  // A radius or a shadow that only the app can set may well be missing. A font has a fallback.
  const isKnown = ({ scale, from }: Derived): boolean =>
    all
      .get(from)
      ?.values.every(
        ({ css, declaration }) =>
          declaration.inTheme !== 'default' && (scale === 'fontFamily' || !css.includes('var(')),
      ) ?? false;
  const known = roles.filter((role) => isKnown(role) && ![...all.values()].some((one) => isNamed(one, role)));
  return known.filter((role) => role === known.find(({ scale, name }) => scale === role.scale && name === role.name));
}

/** Gives the tokens for the components. Mutates the theme's own colours whose names those take. */
export function shadcnRoles(all: ByPath, notes: Notes): Derived[] {
  const roles = [...colorsOf(all), ...othersOf(all)];
  const renamed = new Set<string>();
  const added = roles.filter((role) => {
    const namesakes = [...all.values()].filter((one) => isNamed(one, role));
    if (
      namesakes.some(({ path }) => path === role.from) &&
      namesakes.every((one) => haveSameValues(one, namesakes[0]!))
    )
      return false;
    for (const one of namesakes) one.keys = [...one.keys.slice(0, -1), `shadcn-${role.name}`];
    if (namesakes.length) renamed.add(role.name);
    return true;
  });

  const pairs = roles.map(({ scale, name, from }) => `${scale === 'color' ? '' : `${scale} `}${name} from ${from}`);
  const apart = [...renamed].map((name) => `its ${name} is ${show(`shadcn-${name}`)}`);
  notes.remarks.push(
    `This is a shadcn theme, so the components take ${pairs.join(', ')}.`,
    `Its colours are tokens under their own names${apart.length ? `, but ${apart.join(' and ')}` : ''}.`,
  );
  return added;
}
