import type { Renderable } from '../renderable';
import type { FunctionComponent } from './components';

export interface ProviderProps<T> {
  value: T;
  children?: Renderable;
}

export interface ConsumerProps<T> {
  children: (value: T) => Renderable;
}

export type Provider<T> = FunctionComponent<ProviderProps<T>>;
export type Consumer<T> = FunctionComponent<ConsumerProps<T>>;

/** As a tag, it is its own provider. */
export interface Context<T> extends Provider<T> {
  Provider: Provider<T>;
  Consumer: Consumer<T>;
}

export type ContextType<Of> = Of extends Context<infer T> ? T : never;

/** `fallback` is the value where there is no provider above. */
export function createContext<T>(fallback: T): Context<T>;
/** The value of the nearest provider above. */
export function useContext<T>(context: Context<T>): T;

export type Usable<T> = Context<T> | PromiseLike<T>;

/** The value of a context, or of a promise, for which it suspends. It is allowed in a condition. */
export function use<T>(usable: Usable<T>): T;
