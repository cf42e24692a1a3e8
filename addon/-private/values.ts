// The kinds of value that can be shown. Templates need this much without the renderer of functions.

/** React's own mark, which packages such as react-is look for. */
export const ELEMENT = Symbol.for('react.transitional.element');

export const PORTAL = Symbol.for('react.portal');

/** A prop that says that some of the others are modifiers. */
export const MODIFIERS = Symbol('modifiers');

/** A prop that holds the root whose `...attributes` are meant. Rest and spread copy it, as they do any other. */
export const ATTRIBUTES = Symbol('...attributes');

/** A prop that holds the positional arguments for one of Ember's components. */
export const POSITIONAL = Symbol('positional');

/** Marks a function that stands for a compiled template. */
export const TEMPLATE = Symbol.for('ember-cli-jsx-templates.template');

export type Props = Record<string | symbol, unknown>;

export const isElement = (value: unknown): value is import('./elements/element').JsxElement =>
  (value as { $$typeof?: symbol } | null | undefined)?.$$typeof === ELEMENT;

/** An element or a portal. */
export const isJsx = (value: unknown): value is import('./elements/element').JsxElement =>
  isElement(value) || (value as { $$typeof?: symbol } | null | undefined)?.$$typeof === PORTAL;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

export const isText = (value: unknown): value is string | number | bigint =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';

export const isNothing = (value: unknown): boolean => value == null || typeof value === 'boolean' || value === '';

/** A <form> and a <select> are iterable too. */
export const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || (typeof value === 'object' && !!value && Symbol.iterator in value && !('nodeType' in value));

export const BLOCK_NAME = Symbol('block');

/** A block from Ember. It can be called with the block's parameters, or shown as it is. */
export type Block = ((...params: unknown[]) => unknown) & { [BLOCK_NAME]: string; takesParams?: boolean };

export const isBlock = (value: unknown): value is Block => typeof value === 'function' && BLOCK_NAME in value;

/** The renderer fills this in when it loads, which it has done by the time there is any JSX. */
export const renderer: {
  /** A component that shows whatever `read` returns. As an argument, it may be given arguments in turn. */
  componentFor?(read: () => unknown, owner: object, isArgument?: boolean): object;
  /** Makes JSX, for a template that is called. */
  jsx?(type: unknown, props: Props): unknown;
  /** Hands an error in a template to the boundary around it, and says whether there is one. */
  catchError?(error: unknown, owner: object): boolean;
  /** In development: warns of the keys of a list that a function gave to a template. */
  checkList?(list: unknown, owner: object): void;
  /** Lets Ember invoke a function as a component. */
  register?(component: unknown): unknown;
} = {};
