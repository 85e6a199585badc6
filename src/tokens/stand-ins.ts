import { encodeName, variableName } from './names.js';
import type { StandIn } from './scales.js';

export function standInName({ scale, name }: StandIn): string {
  return `--sh-role-${scale}-${encodeName(name)}`;
}

/** Rewrites the components' CSS to read the stand-ins. */
export function withStandIns(css: string, standIns: readonly StandIn[] = []): string {
  return css.replace(/--sheer-[\w-]+/g, (variable) => {
    const standIn = standIns.find(({ scale, name }) => variableName(scale, name) === variable);
    return standIn ? standInName(standIn) : variable;
  });
}
