// What every element takes.
import type { Properties } from 'csstype';
import type { AppliedModifier } from '../invocations';
import type { Key, Renderable } from '../renderable';
import type { Aria } from './aria';
import type { EventHandlers } from './events';
import type { AnyText, Widened } from './rare';

export type { TargetedEvent } from './events';

export type Booleanish = boolean | 'true' | 'false';
export type Numeric = number | `${number}`;

export interface CSSProperties extends Properties<string | number> {
  [customProperty: `--${string}`]: string | number | null | undefined;
}

/** React's own type, which packages return, has no custom properties. */
export type Style = CSSProperties | Properties<string | number>;

/** A callback may return its clean-up. One that does not is called again with null. */
export type Ref<T> = ((element: T | null) => unknown) | { current: T | null };

export type Optional<Table> = { [Name in keyof Table]?: Table[Name] | null | undefined };

/** HTML's spelling of each attribute, beside React's. */
export type BothSpellings<Table> = Optional<Table> & {
  [Name in keyof Table & string as Exclude<Lowercase<Name>, Name>]?: Table[Name] | null | undefined;
};

export interface EmberAttributes {
  key?: Key | null | undefined;
  /** `...attributes`: the HTML attributes and modifiers that this component was given. */
  attributes?: true;
}

export interface ElementAttributes<T>
  extends EmberAttributes, Partial<AppliedModifier<T>>, Optional<Aria>, EventHandlers<T> {
  children?: Renderable;
  class?: string | null | undefined;
  className?: string | null | undefined;
  dangerouslySetInnerHTML?: { __html: string | { toHTML(): string } | null | undefined } | null | undefined;
  ref?: Ref<T> | null | undefined;
  /** A string only where it is written out. */
  style?: Style | string | null | undefined;
  suppressContentEditableWarning?: boolean;
  suppressHydrationWarning?: boolean;
}

export interface Global {
  accessKey: string;
  autoCapitalize: 'off' | 'none' | 'on' | 'sentences' | 'words' | 'characters';
  autoCorrect: 'on' | 'off';
  autoFocus: boolean;
  contentEditable: Booleanish | 'inherit' | 'plaintext-only';
  dir: 'ltr' | 'rtl' | 'auto';
  draggable: Booleanish;
  enterKeyHint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send';
  exportParts: string;
  hidden: boolean;
  id: string;
  inert: boolean;
  inputMode: 'none' | 'text' | 'tel' | 'url' | 'email' | 'numeric' | 'decimal' | 'search';
  is: string;
  itemID: string;
  itemProp: string;
  itemRef: string;
  itemScope: boolean;
  itemType: string;
  lang: string;
  nonce: string;
  part: string;
  popover: '' | 'auto' | 'manual' | 'hint';
  slot: string;
  spellCheck: Booleanish;
  tabIndex: Numeric;
  title: string;
  translate: 'yes' | 'no';
}

export interface GlobalAttributes<T>
  extends ElementAttributes<T>, BothSpellings<Widened<Global, AnyText<'autoCapitalize' | 'autoCorrect' | 'dir'>>> {}

/** In JSX, TypeScript lets any name with a hyphen pass. In an object, these must be declared. */
export interface HTMLAttributes<T = HTMLElement> extends GlobalAttributes<T> {
  [attribute: `attr-${string}`]: unknown;
  [modifier: `mod-${string}`]: unknown;
}
