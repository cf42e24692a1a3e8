import type { Ref, RefObject } from './refs';

export type Dispatch<Action> = (action: Action) => void;
export type DispatchWithoutAction = () => void;
export type SetStateAction<State> = State | ((previous: State) => State);
export type SetState<State> = Dispatch<SetStateAction<State>>;
export type Reducer<State, Action> = (state: State, action: Action) => State;
export type ActionDispatch<Action extends unknown[]> = (...action: Action) => void;
export type DependencyList = readonly unknown[];
/** It may return its clean-up, and so cannot be `async`. */
export type EffectCallback = () => void | (() => void);
export type TransitionFunction = () => void | Promise<void>;
export type TransitionStartFunction = (update: TransitionFunction) => void;

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every list of parameters */
type OneOrNone = [] | [action: any];
type AnyFunction = (...args: any[]) => unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A value that the component keeps, and a function that sets it and renders the component again. */
export function useState<State>(initial: State | (() => State)): [State, SetState<State>];
export function useState<State = undefined>(): [State | undefined, SetState<State | undefined>];

/** State that changes by actions. */
export function useReducer<State, Action extends OneOrNone>(
  reducer: (state: State, ...action: Action) => State,
  initial: State,
): [State, ActionDispatch<Action>];
export function useReducer<State, Seed, Action extends OneOrNone>(
  reducer: (state: State, ...action: Action) => State,
  seed: Seed,
  initialize: (seed: Seed) => State,
): [State, ActionDispatch<Action>];

/** A box that the component keeps. Changing what is in it renders nothing. */
export function useRef<T>(initial: T): RefObject<T>;
export function useRef<T>(initial: T | null): RefObject<T | null>;
export function useRef<T = undefined>(initial?: T): RefObject<T | undefined>;

/** Computes a value again only when a dependency changes. */
export function useMemo<T>(compute: () => T, dependencies: DependencyList): T;
/** Keeps the same function until a dependency changes. */
export function useCallback<Callback extends AnyFunction>(callback: Callback, dependencies: DependencyList): Callback;
/** An id that is unique in the page, and the same on each render. */
export function useId(): string;
/** Reads a store, and renders again when it changes. */
export function useSyncExternalStore<Snapshot>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => Snapshot,
  getServerSnapshot?: () => Snapshot,
): Snapshot;
/** Does nothing here. */
export function useDebugValue<T>(value: T, format?: (value: T) => unknown): void;

/** Runs after a render in which a dependency changed. */
export function useEffect(effect: EffectCallback, dependencies?: DependencyList): void;
/** Like `useEffect`, but before the browser paints. */
export function useLayoutEffect(effect: EffectCallback, dependencies?: DependencyList): void;
/** Like `useEffect`, but before any layout effect. */
export function useInsertionEffect(effect: EffectCallback, dependencies?: DependencyList): void;
/** A function for effects to call, which sees the latest props and state without being a dependency. */
export function useEffectEvent<Callback extends AnyFunction>(callback: Callback): Callback;
/** Chooses what a parent's `ref` receives. */
export function useImperativeHandle<T, Handle extends T>(
  ref: Ref<T> | undefined,
  create: () => Handle,
  dependencies?: DependencyList,
): void;

/** Renders these updates after the urgent ones, and keeps what is on the page while they wait. */
export const startTransition: TransitionStartFunction;
export function useTransition(): [isPending: boolean, start: TransitionStartFunction];
/** A value that follows `value` in a transition. */
export function useDeferredValue<T>(value: T, initial?: T): T;

/** Renders the updates that the callback makes before it returns. */
export function flushSync<Result>(update: () => Result): Result;

export {};
