/* eslint-disable @typescript-eslint/no-explicit-any -- TypeScript gives every JSX expression one type */
declare const markup: unique symbol;

export type Key = string | number | bigint;

/** The value of a JSX expression. React calls it `ReactElement`. */
export interface JsxElement<Props = any, Type = any> {
  /** Only JSX, `createElement` and `cloneElement` make one. */
  readonly [markup]: true;
  readonly type: Type;
  readonly key: string | null;
  readonly props: Props;
}

/** What may stand between tags, or be returned from a component. React calls it `ReactNode`. */
export type Renderable =
  | JsxElement
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Node
  | { toHTML(): string }
  | Iterable<Renderable>;

/** Only a function with JSX in it becomes a named block. */
export type Markup = JsxElement | null | undefined | false | 0 | '' | readonly Markup[];
