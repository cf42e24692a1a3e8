// The dialect's built-ins, and the bridges to Ember's helpers, modifiers and Glint.
import type { EmberComponent } from './glint';
import type { UncheckedComponent } from './handlebars';
import type { NamedArguments } from './invocations';
import type { JsxElement, Renderable } from './renderable';

export type { CSSProperties, HTMLAttributes, Ref, TargetedEvent } from './dom/common';
export type { PropsOf, TemplateProps } from './components';
export type { JSX } from './jsx-runtime';
export type { EmberComponent, JsxElement, NamedArguments, Renderable };
export { Fragment, memo, type SetState, useState } from './hooks';
export * from './handlebars';
export { type AppliedModifier, applyModifier, asHelper } from './invocations';

/** As a constraint, it stops TypeScript from widening `'top'` to `string`. */
type KeepsLiterals = Record<string, '' | 0 | boolean>;

/** Named arguments for a helper or a modifier: `t('hi', named({ name }))` is `{{t "hi" name=name}}`. */
export function named<Arguments extends object | KeepsLiterals>(args: Arguments): NamedArguments<Arguments>;

/** Binds a function to `this`, and to its first arguments. */
export function action<Bound extends unknown[], Rest extends unknown[], Result>(
  fn: ((...args: [...Bound, ...Rest]) => Result) | undefined,
  ...bound: Bound
): (...args: Rest) => Result;
/** With `named({ value })` or `named({ target })` last, the function gets other arguments than its caller gives. */
export function action(
  fn: unknown,
  ...args: [
    ...unknown[],
    (
      | NamedArguments<{ value: string }>
      | NamedArguments<{ target: unknown }>
      | NamedArguments<{ value: string; target: unknown }>
    ),
  ]
): (...args: unknown[]) => unknown;
/** Finds a method, or an entry of `actions`, by its name. */
export function action(name: string, ...bound: unknown[]): (...args: unknown[]) => unknown;

/** The function, or one that does nothing if there is none. */
export function optional<Args extends unknown[]>(
  fn: ((...args: Args) => unknown) | null | undefined | false,
): (...args: Args) => unknown;

/** Where the child route renders. Before Ember 4, an outlet may have a name. */
export function outlet(name?: string): JsxElement;
/** Where the child route renders. */
export function Outlet(props: { children?: never }): JsxElement;

/** Renders its children in another element: after what is there, or with `replace` in its place. */
export function InElement(props: {
  target: Element;
  replace?: boolean;
  insertBefore?: null;
  children?: Renderable;
}): JsxElement;

/** Tells Glint that a function is a component, and not a helper. */
export function asComponent<Props = object>(component: (props: Props) => Renderable): EmberComponent<Props>;
/** For a class of React's that the compiler has not seen, such as one from a package. */
export function asComponent<Props = object>(
  component: new (props: Props) => { render(): unknown },
): EmberComponent<Props>;
/** Within a component, it says that a value is one of Ember's components, so that it can be a tag. */
export function asComponent(component: unknown): UncheckedComponent;

export {};
