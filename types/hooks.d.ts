export type SetState<T> = (next: T | ((previous: T) => T)) => void;

/** One tracked value for each instance of the component. */
export function useState<T>(initial: T | (() => T)): [T, SetState<T>];
export function useState<T = undefined>(): [T | undefined, SetState<T | undefined>];
