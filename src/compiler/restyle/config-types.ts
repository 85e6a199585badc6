// The type of the config's `components`. A config cannot know the tokens and conditions that it defines itself, so
// their names are only offered here, and the build checks them.
import type * as Combobox from '../../combobox.js';
import type * as Dialog from '../../dialog.js';
import type * as Main from '../../index.js';
import type * as Menu from '../../menu.js';
import type * as Popover from '../../popover.js';
import type { BuiltInCondition } from '../../sprinkles/table/conditions.js';
import type { properties } from '../../sprinkles/table/properties.js';
import type * as Select from '../../select.js';
import type * as Tabs from '../../tabs.js';
import type * as Toast from '../../toast.js';
import type * as Toggle from '../../toggle.js';
import type * as Toolbar from '../../toolbar.js';
import type * as Tooltip from '../../tooltip.js';

type Exports = typeof Main &
  typeof Combobox &
  typeof Dialog &
  typeof Menu &
  typeof Popover &
  typeof Select &
  typeof Tabs &
  typeof Toast &
  typeof Toggle &
  typeof Toolbar &
  typeof Tooltip;

/** Any other string, without hiding the known ones from an editor's suggestions. */
type Other = string & {};

type Table = typeof properties;

type ValueOf<Prop extends keyof Table> =
  | Extract<Main.AllStyleProps[Prop], string | number | false | null | undefined>
  | (Table[Prop] extends { scale: string } | { keyframes: object } ? Other : never);

/** Style props, each with any condition. */
export type ConfigStyles = {
  readonly [Prop in keyof Table]?: ValueOf<Prop> | { readonly [Name in BuiltInCondition | Other]?: ValueOf<Prop> };
};

/** The props that have a few fixed values, with those values. */
type ChoicesOf<Own> = {
  [Prop in keyof Own as NonNullable<Own[Prop]> extends string | number | boolean ? Prop : never]-?: NonNullable<
    Own[Prop]
  >;
};

type KeysFor<Value> = Value extends boolean ? `${Value}` : (Value & (string | number)) | Other;

type Choice<Value> = Value | (Value extends boolean ? never : Other);

export interface ComponentConfig<Choices = unknown> {
  /** For every use, whatever its variants. */
  base?: ConfigStyles;
  /** By prop and value. A value that the prop lacks is added to it. */
  variants?: { readonly [Prop in keyof Choices]?: { readonly [Value in KeysFor<Choices[Prop]>]?: ConfigStyles } };
  /** For uses that have all of some values. An array stands for any of its values. */
  compoundVariants?: readonly {
    variants: { readonly [Prop in keyof Choices]?: Choice<Choices[Prop]> | readonly Choice<Choices[Prop]>[] };
    style: ConfigStyles;
  }[];
}

type ByComponent = {
  readonly [
    Name in keyof Exports as '~props' extends keyof Exports[Name] ? Name : never
  ]?: Exports[Name] extends Main.Described<Main.Tag, infer Own> ? ComponentConfig<ChoicesOf<Own>> : never;
};

export interface ComponentsConfig extends ByComponent {
  AlertTitle?: Pick<ComponentConfig, 'base'>;
  Toast?: ComponentConfig<{ tone: Main.Tone }>;
  ToastDescription?: Pick<ComponentConfig, 'base'>;
  ToastAction?: Pick<ComponentConfig, 'base'>;
  ToastDismiss?: Pick<ComponentConfig, 'base'>;
  FieldLabel?: Pick<ComponentConfig, 'base'>;
  FieldDescription?: Pick<ComponentConfig, 'base'>;
  FieldError?: Pick<ComponentConfig, 'base'>;
  /** The ring around any component that has the keyboard's focus, and `outline="ring"`. */
  FocusRing?: Pick<ComponentConfig, 'base'>;
}
