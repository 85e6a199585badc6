import { rendersNothing } from '../../slot/children.js';
import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf } from '../../slot/chain.js';
import { changeContent } from '../../slot/content.js';
import { buttonType } from '../shared/button-type.js';
import type { Tone } from '../shared/tones.js';
import { avatar } from './avatar.css.js';
import { initialsOf } from './initials.js';

export interface AvatarOptions extends UnstyledProps {
  /** The address of the image. */
  src?: string | null | undefined;
  /** Its label for screen readers, and the source of its initials. Children take the place of the initials. */
  name?: string | null | undefined;
  /** `medium` by default. Each is as tall as the Button of that size. */
  size?: 'small' | 'medium' | 'large' | undefined;
  /** The colour of the initials and their background. `neutral` by default. */
  tone?: Tone | undefined;
}

export type AvatarProps<As extends Tag = 'span'> = SheerProps<As, AvatarOptions>;

/** Escapes each character that could end the string, so that the address stays text. */
function cssUrl(address: string): string {
  return `url("${address.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}")`;
}

function addImageAndInitials(given: AvatarOptions & AnyProps): AnyProps {
  const { src, name } = given;
  const props = src ? mergeProps({ style: { backgroundImage: cssUrl(src) } }, given) : given;
  return name ? changeContent(props, (content) => (rendersNothing(content) ? initialsOf(name) : content)) : props;
}

/** A button, a link or a list item keeps its own role. */
function label(props: AvatarOptions, tag: string | undefined): AnyProps | undefined {
  const chain = chainOf(props as AnyProps);
  const isPlain = tag ? tag === 'span' || tag === 'div' : !chain.some(({ href, to }) => href ?? to);
  const isNamed = props.name || chain.some((level) => level['aria-label'] ?? level['aria-labelledby']);
  return {
    ...(isPlain && isNamed && { role: 'img' }),
    ...(props.name && { 'aria-label': props.name }),
    ...buttonType(props, tag),
  };
}

/** A person's or a team's picture. It shows their initials until that loads, and if it fails. A `span` by default. */
export const Avatar: SheerComponent<'span', AvatarOptions> = /* @__PURE__ */ createControl({
  name: 'Avatar',
  as: 'span',
  recipe: avatar,
  ownKeys: ['src', 'name'],
  prepare: addImageAndInitials,
  attributes: label,
  compile: { reads: ['href', 'to', 'aria-label', 'aria-labelledby'], inserts: 'name', loneChild: 'inspects' },
});

export const avatarProps: PropsFunction<AvatarOptions> = /* @__PURE__ */ createPropsFunction(Avatar);
