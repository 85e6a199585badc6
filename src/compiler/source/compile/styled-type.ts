// The type of a styled component. Its options may set props that are not written on a use.
import type { CallExpression, Node } from 'oxc-parser';
import type { CompileHints } from '../../../slot/definition.js';
import { familyByProp } from '../../../sprinkles/atom.js';
import { outOfFlow } from '../../../sprinkles/table/out-of-flow.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import { choosingNamesOf, layersOf } from '../../../styled/styling.js';
import type { Analysis } from '../analysis/analysis.js';
import { isFunction } from '../analysis/syntax.js';
import { styledBy } from '../styled-calls.js';
import type { ResolvedType } from './element-type.js';

export function isAtTop({ parent }: Node): boolean {
  return !parent || (!isFunction(parent) && parent.type !== 'ClassBody' && isAtTop(parent));
}

function whyNot(hints: CompileHints, layers: readonly AnyProps[]): string | undefined {
  const names = ['asChild', 'render', 'children', hints.notWith, hints.loneChild === 'merges' && 'as'];
  const name = names.find((one) => one && layers.some((layer) => one in layer));
  return name ? `its options have "${name}"` : undefined;
}

/** Whether a layer can change how a parent's spacing array counts the element. */
function affectsFlow(layer: AnyProps): boolean {
  return Object.entries(layer).some(([name, value]) => {
    const lifting = (outOfFlow.styles as Record<string, readonly unknown[]>)[name];
    if (lifting) return typeof value === 'object' || lifting.includes(value);
    return name in outOfFlow.attributes || /^(as|className|style)$/.test(name);
  });
}

export function styledType(analysis: Analysis, call: CallExpression): ResolvedType {
  const uncompilable = (reason: string): ResolvedType => ({
    kind: 'sheer',
    id: call,
    definition: { name: 'styled', as: 'div' },
    reason,
  });
  if (!isAtTop(call)) return uncompilable('its styled component is created inside a function');
  const styled = analysis.originOf(call.callee)?.isUncertain ? undefined : styledBy(analysis, call);
  if (!styled) return uncompilable('its options are not known at build time');
  if (!styled.isBaseKnown) return uncompilable('its styled component is based on a widget or a non-Sheer component');

  const { component, definition, styling } = styled;
  const layers = styling.levels.flatMap(layersOf);
  const hints = definition.compile;
  // An undefined prop on a use falls back to the options' value, so these props count as read.
  const defaults = layers.flatMap(Object.keys).filter((name) => !familyByProp.has(name));
  return {
    kind: 'sheer',
    id: component,
    definition: { ...definition, compile: hints && { ...hints, reads: [...(hints.reads ?? []), ...defaults] } },
    reason: hints && whyNot(hints, layers),
    styled: { layers, variants: choosingNamesOf(styling.levels), affectsFlow: layers.some(affectsFlow) },
  };
}
