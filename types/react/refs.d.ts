import type { Key } from '../renderable';

export interface RefObject<T> {
  current: T;
}

export type MutableRefObject<T> = RefObject<T>;

/** It may return its clean-up. One that does not is called again with null. */
export type RefCallback<T> = { method(value: T | null): unknown }['method'];

export type Ref<T> = RefCallback<T> | RefObject<T | null> | null;
export type ForwardedRef<T> = ((value: T | null) => void) | RefObject<T | null> | null;

export interface Attributes {
  key?: Key | null | undefined;
}

export interface RefAttributes<T> extends Attributes {
  ref?: Ref<T> | undefined;
}

export function createRef<T>(): RefObject<T | null>;
