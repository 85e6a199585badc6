// What Tailwind's `@theme` means beyond plain custom properties.
import type { Declaration } from './declarations.js';
import type { Derived } from './derived-token.js';

/** Namespaces of their own, though they start as another does. */
const apart = /^--(font-(weight|size)|text-(shadow|color|indent)|inset-(shadow|ring))-/;

/** Applies each `--color-*: initial`, which takes away that namespace's earlier and default values. */
export function withoutCleared(declarations: Declaration[]): Declaration[] {
  const isClearing = ({ path, inTheme }: Declaration): boolean => inTheme !== undefined && path.endsWith('*');
  const clearings = [...declarations.entries()].filter(
    ([, one]) => isClearing(one) || (one.inTheme && one.value === 'initial'),
  );
  function clears({ path: pattern }: Declaration, name: string): boolean {
    const start = pattern.slice(0, -1);
    if (!pattern.endsWith('*')) return name === pattern;
    return start === '--' || (`${name}-`.startsWith(start) && (!apart.test(name) || apart.test(start)));
  }
  return declarations.filter(
    (one, index) =>
      !one.inTheme ||
      !clearings.some(
        ([at, clearing]) =>
          (at >= index || one.inTheme === 'default') && (clearing === one || clears(clearing, one.path)),
      ),
  );
}

const steps = [
  0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64,
  72, 80, 96,
];

/** Tailwind multiplies `--spacing` by any number. These are the steps of its classic scale. */
export const spacingSteps: Derived[] = steps.map((step) => ({
  scale: 'space',
  name: String(step),
  from: '--spacing',
  value: `calc(var(--spacing) * ${step})`,
}));

/** Tailwind's own functions, as CSS. Each is given the text of its arguments. */
export const tailwindFunctions = new Map<string, (text: string) => string>([
  ['--theme', (text) => `var(${text.replace(/\s+inline$/, '')})`],
  ['--spacing', (text) => `calc(var(--spacing) * ${text})`],
  ['--alpha', (text) => `color-mix(in oklab, ${text.replace(/\s*\/\s*(?=[^/]*$)/, ' ')}, transparent)`],
  // The older form: `theme(colors.blue.500)`.
  [
    'theme',
    (text) =>
      `var(--${text
        .replace(/^--|["']/g, '')
        .replace(/^colors\b/, 'color')
        .replaceAll('.', '-')})`,
  ],
]);
