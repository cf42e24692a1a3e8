// JSX as a value.
/* eslint-disable @typescript-eslint/no-explicit-any -- the props of an element that was passed in are unknown */
import type { AnyComponent, PropsOf, RefTo } from '../components';
import type { JSX } from '../jsx-runtime';
import type { JsxElement, Key, Renderable } from '../renderable';
import type { Attributes } from './refs';

export type ReactPortal = JsxElement;

/** The children may follow as arguments instead. */
type ChildrenApart<Props> = Props | (Omit<Props, 'children'> & { children?: never });
type ChildOf<Props> = Renderable | ('children' extends keyof Props ? Props['children'] : never);

export function createElement<Tag extends keyof JSX.IntrinsicElements>(
  type: Tag,
  props?: JSX.IntrinsicElements[Tag] | null,
  ...children: Renderable[]
): JsxElement<JSX.IntrinsicElements[Tag], Tag>;
export function createElement<Props extends object>(
  type: (props: Props) => Renderable,
  props?: NoInfer<Attributes & ChildrenApart<Props>> | null,
  ...children: NoInfer<ChildOf<Props>>[]
): JsxElement<Props>;
export function createElement<Component extends abstract new (...args: any) => unknown>(
  type: Component,
  props?: (Attributes & RefTo<Component> & ChildrenApart<PropsOf<Component>>) | null,
  ...children: ChildOf<PropsOf<Component>>[]
): JsxElement<PropsOf<Component>, Component>;
/** For a type that is known only at run time, whose props cannot be checked. */
export function createElement<Type extends string | AnyComponent>(
  type: Type & (IsOpen<Type> extends true ? unknown : never),
  props?: object | null,
  ...children: Renderable[]
): JsxElement;

type IsOpen<Type> = string extends Type ? true : IsUnion<Type>;
type IsUnion<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? false : true) : never;

/** A copy of the element, with these props over its own. */
export function cloneElement<Props>(
  element: JsxElement<Props>,
  props?: (Partial<Props> & Attributes) | null,
  ...children: Renderable[]
): JsxElement<Props>;

export function isValidElement<Props = any>(value: unknown): value is JsxElement<Props>;

type Item<Nodes> = Nodes extends readonly (infer Child)[] ? Child : Nodes;

/** Treats `children` as a flat list, however it was written. */
export const Children: {
  map<Result, Nodes>(
    children: Nodes,
    transform: (child: Item<Nodes>, index: number) => Result,
  ): Exclude<Result, boolean | null | undefined>[] | Extract<Nodes, null | undefined>;
  forEach<Nodes>(children: Nodes, visit: (child: Item<Nodes>, index: number) => void): void;
  count(children: unknown): number;
  /** Throws unless there is exactly one element. */
  only<Nodes>(children: Nodes): Nodes extends JsxElement ? Nodes : never;
  toArray(children: Renderable): Exclude<Renderable, boolean | null | undefined>[];
};

/** Renders the children at the end of another element. */
export function createPortal(
  children: Renderable,
  container: Element | DocumentFragment,
  key?: Key | null,
): ReactPortal;

export {};
