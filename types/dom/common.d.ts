// What every element takes.
import type { Properties } from 'csstype';
import type { Renderable } from '../renderable';
import type { Aria } from './aria';
import type { EventHandlers } from './events';

export type { TargetedEvent } from './events';

export type Booleanish = boolean | 'true' | 'false';
export type Numeric = number | `${number}`;

export interface CSSProperties extends Properties<string | number> {
  [customProperty: `--${string}`]: string | number | null | undefined;
}

/** A callback may return its clean-up. One that does not is called again with null. */
export type Ref<T> = ((element: T | null) => unknown) | { current: T | null };

export type Optional<Table> = { [Name in keyof Table]?: Table[Name] | null | undefined };

/** HTML's spelling of each attribute, beside React's. */
export type BothSpellings<Table> = Optional<Table> & {
  [Name in keyof Table & string as Exclude<Lowercase<Name>, Name>]?: Table[Name] | null | undefined;
};

export interface EmberAttributes {
  key?: string | number | bigint | null | undefined;
  /** `...attributes`: the HTML attributes and modifiers that this component was given. */
  attributes?: true;
  [attribute: `attr-${string}`]: unknown;
  [modifier: `mod-${string}`]: unknown;
}

export interface ElementAttributes<T> extends EmberAttributes, Optional<Aria>, EventHandlers<T> {
  children?: Renderable;
  class?: string | null | undefined;
  className?: string | null | undefined;
  dangerouslySetInnerHTML?: { __html: string | { toHTML(): string } | null | undefined } | null | undefined;
  ref?: Ref<T> | null | undefined;
  /** A string only where it is written out. */
  style?: CSSProperties | string | null | undefined;
  suppressContentEditableWarning?: boolean;
  suppressHydrationWarning?: boolean;
}

interface Global {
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

export interface HTMLAttributes<T = HTMLElement> extends ElementAttributes<T>, BothSpellings<Global> {}
