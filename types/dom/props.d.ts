// The props of elements as React code declares and reads them: in React's spelling alone, and never null.
// What an element takes in JSX is wider, so all of these can be spread on one.
import type { RefAttributes } from '../react/refs';
import type { Renderable } from '../renderable';
import type { Aria } from './aria';
import type { CSSProperties, Global } from './common';
import type { ReactHandlers } from './events';
import type { AsWritten, Attributes } from './html';
import type { SVGElements, Table } from './svg';

export type Strict<Props> = { [Name in keyof Props]?: Exclude<Props[Name], `${number}`> | undefined };

export interface CommonProps<T> extends Strict<Aria>, ReactHandlers<T> {
  children?: Renderable;
  className?: string | undefined;
  dangerouslySetInnerHTML?: { __html: string } | undefined;
  style?: CSSProperties | undefined;
  suppressContentEditableWarning?: boolean;
  suppressHydrationWarning?: boolean;
}

export interface HTMLProps<T> extends CommonProps<T>, Strict<Global> {}

type Own<Tag> = (Tag extends keyof Attributes ? Attributes[Tag] : unknown) &
  (Tag extends keyof AsWritten ? AsWritten[Tag] : unknown);

export type OwnProps<Tag> = Strict<Omit<Own<Tag>, 'for'>>;
export type AnyOwnProps = OwnProps<'input'> &
  Omit<OwnProps<'a'> & OwnProps<'label'> & OwnProps<'textarea'>, keyof OwnProps<'input'>>;
export type SVGOwnProps = Strict<Table>;

type HTMLTags = Omit<HTMLElementTagNameMap, `${string}-${string}`>;

export type TagProps = {
  [Tag in keyof HTMLTags]: HTMLProps<HTMLTags[Tag]> & OwnProps<Tag> & RefAttributes<HTMLTags[Tag]>;
} & {
  [Tag in keyof SVGElements]: CommonProps<SVGElementTagNameMap[Tag]> &
    SVGOwnProps &
    RefAttributes<SVGElementTagNameMap[Tag]>;
};
