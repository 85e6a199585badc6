import type { ElementType, JSX, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { compose } from '../slot/compose.js';
import { createComponent } from '../slot/create-component.js';
import type { Definition, Recipe } from '../slot/definition.js';
import { mergeProps } from '../slot/merge-props.js';
import { innerElement } from '../slot/target.js';
import type { SheerComponent } from '../slot/types.js';
import type { AnyProps } from '../sprinkles/types.js';
import { buttonType } from '../components/button-type.js';

/** An Ariakit component's options, without its own means of composition. */
export type BehaviourOptions<Options> = Omit<Options, 'render' | 'wrapElement'>;

interface PartOptions<Default, Own> {
  name: string;
  as: Default;
  recipe: Recipe;
  /** The Ariakit component that gives it its behaviour. */
  behaviour: ElementType;
  /** Adds to that behaviour. It may call hooks. */
  useProps?: (props: Own & AnyProps) => AnyProps;
  outOfFlow?: boolean;
}

/** Passes props through a behaviour, and then composes its result as any component does. */
function composeThrough(behaviour: ElementType): NonNullable<Definition['compose']> {
  return (name, tag, props, html) => {
    const inner = innerElement(props);
    // An empty or a misused child: nothing to give behaviour to, and `compose` knows what to do.
    if (props.asChild && !inner && typeof props.children !== 'function') return compose(name, tag, props, html);

    // Every form becomes `render`, so that Ariakit sees the element's content as its children.
    const childIsTarget = props.asChild || (typeof props.children === 'function' && !props.as);
    const form = { as: props.as, render: inner ?? (childIsTarget ? props.children : props.render) };
    const { children: _, ...childless } = html;
    // Ariakit leaves props undefined, which merging drops.
    const render = (given: AnyProps): ReactNode => compose(name, tag, form, mergeProps(given, {}));
    // Ariakit must know these, even where they are written on the inner element.
    const known = { id: inner?.props.id, disabled: inner?.props.disabled };
    return jsx(behaviour, { ...mergeProps(childIsTarget ? childless : html, known), render });
  };
}

/** Makes a widget's part: Ariakit's behaviour, with a look, style props and composition. */
export function createPart<Default extends keyof JSX.IntrinsicElements, Own>({
  behaviour,
  useProps,
  ...options
}: PartOptions<Default, Own>): SheerComponent<Default, Own> {
  const definition: Definition = {
    ...options,
    prepare: useProps as Definition['prepare'],
    attributes: buttonType,
    compose: composeThrough(behaviour),
  };
  return createComponent(definition as never) as SheerComponent<Default, Own>;
}
