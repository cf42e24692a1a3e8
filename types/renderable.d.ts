declare const markup: unique symbol;

/** The value of a JSX expression. It can be rendered, but not inspected. */
export interface JsxElement {
  readonly [markup]: true;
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
  | readonly Renderable[];

/** Only a function with JSX in it becomes a named block. */
export type Markup = JsxElement | null | undefined | false | 0 | '' | readonly Markup[];
