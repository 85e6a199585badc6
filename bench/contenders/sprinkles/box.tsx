import { createElement, type ReactNode } from 'react';
import { reset, sprinkles } from './sprinkles.css.js';

type Atoms = Parameters<typeof sprinkles>[0];
type BoxProps = Atoms & { as?: string; children?: ReactNode };

export function Box({ as = 'div', ...props }: BoxProps): ReactNode {
  const atoms: Record<string, unknown> = {};
  const html: Record<string, unknown> = {};
  for (const key in props)
    (sprinkles.properties.has(key as keyof Atoms) ? atoms : html)[key] = props[key as keyof Atoms];
  html.className = `${reset} ${sprinkles(atoms)}`;
  return createElement(as, html);
}

export const frame = {
  display: 'flex',
  flexDirection: 'column',
  borderWidth: 'thin',
  borderStyle: 'solid',
  borderColor: 'border',
  borderRadius: 'large',
  fontFamily: 'body',
  lineHeight: 'normal',
} as const;
export const badge = {
  paddingY: 'xxsmall',
  paddingX: 'small',
  borderRadius: 'full',
  fontSize: 'xsmall',
  fontWeight: 'medium',
} as const;
