import { forwardRef, type ReactNode } from 'react';
import type { AllStyleProps, AnyProps } from '../sprinkles/types.js';
import { createComponentSplitter } from './component-styles.js';
import { checkForms, compose } from './compose.js';
import { definitionOf, registry, type Definition, type Recipe, type RegisteredDefinition } from './definition.js';
import { refIsProp } from './merge-into.js';
import { assignStyles, mergeProps } from './merge-props.js';
import { passSizeAttributes } from './size-attributes.js';
import { tagFrom } from './target.js';
import type { PropsFunction, SheerComponent } from './types/component.js';
import type { Tag } from './types/target-props.js';

export type VariantProps<Variants> = string extends keyof Variants
  ? unknown // A recipe with no variants is typed as having any.
  : {
      [Prop in keyof Variants]?:
        (keyof Variants[Prop] extends 'true' | 'false' ? boolean : keyof Variants[Prop]) | undefined;
    };

/** The props that a recipe's variants make. */
export type VariantsOf<R> = R extends { classNames: infer Names }
  ? VariantsOf<Names>
  : R extends { variants: infer Variants }
    ? VariantProps<Variants>
    : unknown;

export interface ComponentOptions<Default extends Tag, Own, R extends Recipe | undefined> {
  /** For warnings, errors and React's developer tools. */
  name: string;
  /** The default tag or component. */
  as: Default;
  /** Its built-in styles. Each variant becomes a prop. */
  recipe?: R;
  /** The names of the props that `styles` reads. Their values must be plain data, since results are cached by value. */
  styleKeys?: readonly (keyof Own & string)[];
  /**
   * Turns those props and the variants into style props, as Stack turns `spacing` into `gap`. The user's style props,
   * in `given`, override the result.
   */
  styles?: (own: Own, given: AllStyleProps) => AllStyleProps & { className?: string | undefined };
  /** Further props that must not reach the element. */
  ownKeys?: readonly (keyof Own & string)[];
  /** The default tag, where it depends on props. */
  tagFor?: (props: Own) => string | undefined;
  /** Default attributes. `tag` is the tag that is finally rendered, if that is known. */
  attributes?: (props: Own, tag: string | undefined) => AnyProps | undefined;
  /** Changes the props before anything else reads them. */
  prepare?: (props: Own & AnyProps) => AnyProps;
  /** Returns something to render in the component's place, or `undefined` to render as usual. */
  replace?: (props: Own & AnyProps) => ReactNode;
  /** Boolean props whose other values are forwarded to the element, such as Button's `loading="lazy"`. @internal */
  flagKeys?: readonly (keyof Own & string)[];
  /** The stylesheet skips it when it counts a Stack's children. @internal */
  outOfFlow?: boolean;
  /** @internal */
  compile?: Definition['compile'];
}

/**
 * Turns a component's props into its element's. `isRendered` is false for a props function, which cannot know the tag.
 */
function toHtmlProps(definition: RegisteredDefinition, props: AnyProps, isRendered: boolean): AnyProps {
  const { name, split, attributes } = definition;
  const html: AnyProps = {};
  assignStyles(html, split(props, html), html);
  const hasSize = props.width || props.height;
  if (!attributes && !hasSize) return html;
  const tag = isRendered ? tagFrom(definition, props) : undefined;
  if (hasSize) passSizeAttributes(name, props, tag, html);
  const defaults = attributes?.(props, tag);
  for (const key in defaults) html[key] ??= defaults[key];
  return html;
}

/** Makes a component of a function that reads `ref` as a prop, and records its definition. */
export function register(
  render: (props: AnyProps) => ReactNode,
  definition: RegisteredDefinition,
  displayName: string,
): unknown {
  const component = refIsProp ? render : forwardRef((props: AnyProps, ref) => render(ref ? { ...props, ref } : props));
  registry.definitions.set(component, definition);
  return Object.assign(component, { displayName });
}

/**
 * Makes a component that takes every style prop and every form of composition. It uses no hooks,
 * so it runs in Server Components.
 *
 * @example const Callout = createComponent({ name: 'Callout', as: 'aside', recipe: callout });
 */
export function createComponent<Default extends Tag, R extends Recipe | undefined = undefined, Own = unknown>(
  options: ComponentOptions<Default, Own, R>,
): SheerComponent<Default, Own & VariantsOf<R>> {
  const definition: RegisteredDefinition = {
    ...(options as Definition),
    split: createComponentSplitter(options as Definition),
  };
  const { name, as, tagFor, prepare, replace, compose: finish = compose } = definition;

  const render = (given: AnyProps): ReactNode => {
    if (process.env.NODE_ENV !== 'production') checkForms(name, given);
    const replacement = replace?.(given);
    if (replacement !== undefined) return replacement;
    const props = prepare ? prepare(given) : given;
    return finish(name, (tagFor?.(props) ?? as) as typeof as, props, toHtmlProps(definition, props, true));
  };

  return register(render, definition, name) as SheerComponent<Default, Own & VariantsOf<R>>;
}

function isStyleObject(style: unknown): style is AnyProps {
  return typeof style === 'object' && style !== null;
}

/**
 * Makes the props function of a component from `createComponent`.
 *
 * @example const calloutProps = createPropsFunction(Callout);
 */
export function createPropsFunction<Default extends Tag, Own>(
  component: SheerComponent<Default, Own>,
): PropsFunction<Own> {
  const definition = definitionOf(component);
  if (!definition) throw new Error('Sheer: createPropsFunction takes a component that createComponent made.');
  const propsFunction = (options: AnyProps = {}, htmlProps: AnyProps = {}): AnyProps => {
    const given = { children: htmlProps.children, ...options };
    const props = mergeProps(htmlProps, toHtmlProps(definition, definition.prepare?.(given) ?? given, false));
    // The style object is shared with the cache, and the caller may mutate the result, so it is copied.
    return isStyleObject(props.style) ? { ...props, style: { ...props.style } } : props;
  };
  return propsFunction as PropsFunction<Own>;
}
