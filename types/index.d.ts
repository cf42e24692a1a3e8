// Each of these is compiled away in a .jsx or .tsx file. Only `asComponent` also exists at run time.
import type { GlintComponent, WithProps } from './components';
import type { JsxElement, Renderable } from './renderable';

export type { CSSProperties, HTMLAttributes, Ref, TargetedEvent } from './dom/common';
export type { PropsOf } from './components';
export type { JSX } from './jsx-runtime';
export type { Renderable };
export { type SetState, useState } from './hooks';

/** Named arguments for a helper or a modifier: `t('hi', named({ name }))` is `{{t "hi" name=name}}`. */
export function named<Arguments extends object>(args: Arguments): Arguments;

/** Binds a function to `this`, and to its first arguments. */
export function action<Bound extends unknown[], Rest extends unknown[], Result>(
  fn: (...args: [...Bound, ...Rest]) => Result,
  ...bound: Bound
): (...args: Rest) => Result;
/** Finds a method, or an entry of `actions`, by its name. */
export function action(name: string, ...bound: unknown[]): (...args: unknown[]) => unknown;

/** The function, or one that does nothing if there is none. */
export function optional<Args extends unknown[]>(
  fn: ((...args: Args) => unknown) | null | undefined | false,
): (...args: Args) => unknown;

/** Where the child route renders. */
export function outlet(): JsxElement;
/** Where the child route renders. */
export function Outlet(props: { children?: never }): JsxElement;

/** Renders its children in another element. With `insertBefore={null}`, it keeps what is there. */
export function InElement(props: { target: Element; insertBefore?: null; children?: Renderable }): JsxElement;

export function Fragment(props: { children?: Renderable }): JsxElement;

/** Changes nothing: Ember already updates only what has changed. */
export function memo<Component>(component: Component): Component;

/** Tells Glint that a function is a component, and not a helper. It returns its argument. */
export function asComponent<Props = object>(
  component: (props: Props) => Renderable,
): GlintComponent<Props> & WithProps<Props> & ((props: Props) => JsxElement);
