import { memo, useCallback, type ElementType, type JSX, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { compose } from '../../slot/compose.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import { definitionOf, registry, type Definition, type Recipe } from '../../slot/definition.js';
import { mergeProps } from '../../slot/merge-props.js';
import { innerElement, tagOf } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { buttonType } from '../../components/shared/button-type.js';

/** An Ariakit component's options, without its own means of composition. */
export type BehaviourOptions<Options> = Omit<Options, 'render' | 'wrapElement'> & UnstyledProps;

/** What a part's `behaviour` gets: the element's props, and the function that renders the element from them. */
export type BehaviourProps = AnyProps & { render: (props: AnyProps) => ReactNode };

/** `tag` is the tag that the part finally renders, if that is known. */
type Adjust = (html: AnyProps, tag: string | undefined) => AnyProps;

interface PartOptions<Default, Own> {
  name: string;
  as: Default;
  recipe: Recipe;
  /** The component that gives it its behaviour: one of Ariakit's, or one that takes `BehaviourProps`. */
  behaviour: ElementType;
  /** Adds to that behaviour. It may call hooks. */
  useProps?: (props: Own & AnyProps) => AnyProps;
  /** Changes what the behaviour gives, on its way to the element. It calls no hooks. */
  adjust?: Adjust;
  outOfFlow?: boolean;
  renders?: Definition['renders'];
  ownClasses?: Definition['ownClasses'];
  /** As `{}`, it says that the part renders its children without looking at them, so that they can be compiled. */
  compile?: Definition['compile'];
}

/** Makes a widget's part: Ariakit's behaviour, with Sheer's styles, style props and composition. */
export function createPart<Default extends keyof JSX.IntrinsicElements, Own>({
  behaviour,
  useProps,
  adjust,
  ...options
}: PartOptions<Default, Own>): SheerComponent<Default, Own> {
  /** Passes props through the behaviour, and then composes its result as any component does. */
  function useBehaviour(name: string, tag: ElementType, props: AnyProps, html: AnyProps): ReactNode {
    const inner = innerElement(props);
    // Every form becomes `render`, so that Ariakit sees the element's content as its children.
    const { as } = props;
    const asChild = props.asChild && !props.render;
    const childIsTarget = asChild || (typeof props.children === 'function' && !as && !props.render);
    const target = inner ?? (childIsTarget ? props.children : props.render);
    const endTag = adjust && tagOf(component, props);

    // Ariakit's items are memoised, which a new function on each render would undo.
    const render = useCallback(
      (given: AnyProps): ReactNode =>
        // Ariakit leaves props undefined, which merging drops.
        compose(name, tag, { as, render: target }, mergeProps(adjust ? adjust(given, endTag) : given, {})),
      [name, tag, as, target, endTag],
    );

    // An empty or a misused child: nothing to give behaviour to, and `compose` knows what to do.
    if (asChild && !inner && typeof props.children !== 'function') return compose(name, tag, props, html);

    const { children: _, ...childless } = html;
    // Ariakit must know these, even where they are written on the inner element.
    const known = { id: inner?.props.id, disabled: inner?.props.disabled };
    return jsx(behaviour, { ...mergeProps(childIsTarget ? childless : html, known), render });
  }

  const definition: Definition = {
    ...options,
    prepare: useProps as Definition['prepare'],
    attributes: buttonType,
    compose: useBehaviour,
  };
  const component = createControl(definition as never) as (props: AnyProps) => ReactNode;

  // With the same props, a part costs its parent's render one comparison.
  const part = Object.assign(memo(component), { displayName: options.name });
  registry.definitions.set(part, definitionOf(component)!);
  return part as unknown as SheerComponent<Default, Own>;
}
