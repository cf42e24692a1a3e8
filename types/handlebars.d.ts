// What only Handlebars has, as functions. The compiler gives them their meaning, so they work only in .jsx and .tsx.
/* eslint-disable @typescript-eslint/no-explicit-any -- nothing says what the resolver will find */
import type { AppliedModifier, NamedArguments } from './invocations';
import type { JsxElement, Renderable } from './renderable';

type Absent = null | undefined;

export type UncheckedBlock = (...params: any[]) => Renderable;
export type UncheckedHelper = (...args: unknown[]) => any;
export type UncheckedComponent = (props: Record<string, UncheckedBlock | NonNullable<unknown> | Absent>) => JsxElement;

/** Whether `{{#if}}` takes the value for true. An empty array is false. */
export function truthy(value: unknown): boolean;

/** Shows a value as `{{value}}` does: a boolean as a word, and an array with commas. */
export function show(value: unknown): Renderable;

/** `{{{text}}}`: markup that is not escaped, with no element around it. */
export function rawHtml(text: unknown): Renderable;

/** What `{{#each}}` goes through, as an array. It is empty for a value that is no list. */
export function each<Item = any>(
  list: Iterable<Item> | { forEach(visit: (item: Item) => void): unknown } | Absent | false,
): Item[];

/** What `{{#each-in}}` goes through, as pairs. */
export function eachIn<Key, Value>(map: ReadonlyMap<Key, Value> | Absent): [Key, Value][];
export function eachIn<Value>(object: { readonly [key: string]: Value } | Absent): [string, Value][];
export function eachIn(object: unknown): [string, any][];

/** A `key` by which a row follows this very item, as in an `{{#each}}` without one. */
export function identity(item: unknown): string;

/** `{{#let}}`, for a value that must be computed only while this shows. */
export function Let<Value>(props: { value: Value; children: (value: Value) => Renderable }): JsxElement;

/** The component that Ember finds by a name, or a component with some of its arguments given. */
export function component(definition: unknown, ...args: unknown[]): UncheckedComponent;

/** The helper that Ember finds by a name, or a helper with some of its arguments given. */
export function helper<Signature = UncheckedHelper>(definition: unknown, ...args: unknown[]): Signature;

/** A modifier with some of its arguments given, for `applyModifier`. */
export function modifier(definition: unknown, ...args: unknown[]): object;

/** `{{callee a b=c}}`, where the callee, or what has that name, may be a helper or a component. */
export function invoke(callee: unknown, ...args: unknown[]): any;

/** A component's positional arguments: `<Gate {...positional(isOpen)} />`. */
export function positional(...args: unknown[]): object;

/** `{{on}}`: the browser's own event, with none of React's rules. */
export function on<Type extends string>(
  type: Type,
  listener: ((event: Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : any) => unknown) | undefined,
  options?: { capture?: boolean; once?: boolean; passive?: boolean },
): AppliedModifier;

/** `{{mount}}`: a routeless engine. */
export function mount(engine: string | Absent, options?: NamedArguments<{ model: unknown }>): JsxElement;

/** Ember's `(hash)`, in which each field is followed by itself. */
export function hash<Fields extends object>(fields: Fields): Fields;

/** Gives a function its first arguments. */
export function fn<Bound extends unknown[], Rest extends unknown[], Result>(
  callback: ((...args: [...Bound, ...Rest]) => Result) | undefined,
  ...bound: Bound
): (...args: Rest) => Result;
/** What the function has no parameter for is ignored. */
export function fn<Result>(callback: (() => Result) | undefined, ...bound: unknown[]): () => Result;

/** Ember's `get`, which reads a path. */
export function get<From, Key extends keyof NonNullable<From>>(
  object: From,
  key: Key,
): NonNullable<From>[Key] | undefined;
export function get(object: unknown, path: unknown): any;

/** For `fn` or `action`: sets the property that it is given. */
export function mut<Value>(property: Value): (value: Value) => void;

/** Keeps a classic component from writing to the property. */
export function readonly<Value>(property: Value): Value;

/** The value as it was at the first render. */
export function unbound<Value>(value: Value): Value;

/** Whether the caller's block names any parameters. */
export function hasBlockParams(block?: string): boolean;

export {};
