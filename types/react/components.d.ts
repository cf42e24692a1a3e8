/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches the props of every component */
import type { AnyComponent, PropsOf, RefTo } from '../components';
import type { TagProps } from '../dom/props';
import type { JSX } from '../jsx-runtime';
import type { JsxElement, Renderable } from '../renderable';
import type { ComponentClass } from './classes';
import type { ForwardedRef, Ref, RefAttributes } from './refs';

type NoProps = Record<never, never>;

export interface FunctionComponent<Props = NoProps> {
  (props: Props): Renderable;
  displayName?: string | undefined;
}

export type FC<Props = NoProps> = FunctionComponent<Props>;
export type ComponentType<Props = NoProps> = FunctionComponent<Props> | ComponentClass<Props>;
export type JSXElementConstructor<Props> = ((props: Props) => Renderable) | ComponentClass<Props>;
export type ExoticComponent<Props = NoProps> = FunctionComponent<Props>;
export type NamedExoticComponent<Props = NoProps> = FunctionComponent<Props>;
export type ForwardRefExoticComponent<Props> = FunctionComponent<Props>;
export type MemoExoticComponent<Component> = Component & { displayName?: string | undefined };

/** A tag's name or a component that takes these props. */
export type ElementType<Props = any, Tag extends keyof JSX.IntrinsicElements = keyof TagProps> =
  { [Name in Tag]: Props extends ComponentProps<Name> ? Name : never }[Tag] | ComponentType<Props>;

export type PropsWithChildren<Props = unknown> = Props & { children?: Renderable };
export type PropsWithoutRef<Props> = Props extends unknown
  ? 'ref' extends keyof Props
    ? Omit<Props, 'ref'>
    : Props
  : never;

/** The props of an element, by its name, or of a component of any kind. */
export type ComponentProps<Type extends keyof JSX.IntrinsicElements | AnyComponent> = Type extends keyof TagProps
  ? TagProps[Type]
  : Type extends keyof JSX.IntrinsicElements
    ? JSX.IntrinsicElements[Type]
    : PropsOf<Type>;
export type ComponentPropsWithRef<Type extends keyof JSX.IntrinsicElements | AnyComponent> = ComponentProps<Type> &
  RefTo<Type>;
export type ComponentPropsWithoutRef<Type extends keyof JSX.IntrinsicElements | AnyComponent> = PropsWithoutRef<
  ComponentProps<Type>
>;

/** What a `ref` on that element or component receives. */
export type ComponentRef<Type extends keyof JSX.IntrinsicElements | AnyComponent> =
  ComponentPropsWithRef<Type> extends { ref?: Ref<infer Target> | undefined } ? Target : never;
export type ElementRef<Type extends keyof JSX.IntrinsicElements | AnyComponent> = ComponentRef<Type>;

export interface ForwardRefRenderFunction<T, Props = NoProps> {
  (props: Props, ref: ForwardedRef<T>): Renderable;
  displayName?: string | undefined;
}

/** Hands `ref` to the component as its second parameter. A component can also take `ref` as a prop. */
export function forwardRef<T, Props = NoProps>(
  render: ForwardRefRenderFunction<T, Props>,
): FunctionComponent<PropsWithoutRef<Props> & RefAttributes<T>>;

/** Skips a render when the props are the same, or when `areEqual` says so. */
export function memo<Component extends AnyComponent>(
  component: Component,
  areEqual?: (previous: PropsOf<Component>, next: PropsOf<Component>) => boolean,
): MemoExoticComponent<Component>;
export function memo<Props>(
  component: FunctionComponent<Props>,
  areEqual?: (previous: Props, next: Props) => boolean,
): FunctionComponent<Props>;

export function Fragment(props: { children?: Renderable }): JsxElement;
/** Renders its children, once. */
export function StrictMode(props: { children?: Renderable }): JsxElement;

export {};
