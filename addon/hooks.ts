export type SetState<T> = (next: T | ((previous: T) => T)) => void;

/** One tracked value for each instance of the component. The compiler replaces every call. */
export function useState<T>(initial: T | (() => T)): [T, SetState<T>];
export function useState<T = undefined>(): [T | undefined, SetState<T | undefined>];
export function useState(): never {
  throw new Error('useState works only at the top of a component in a .jsx or .tsx file.');
}
