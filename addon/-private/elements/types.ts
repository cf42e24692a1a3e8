// The kinds of component. Each has the fields of React's own, since packages such as react-is read them.
import { DEBUG } from '@glimmer/env';
import type { Props } from '../values';

export const MEMO = Symbol.for('react.memo');
export const FORWARD_REF = Symbol.for('react.forward_ref');
export const CONTEXT = Symbol.for('react.context');
export const CONSUMER = Symbol.for('react.consumer');
export const LAZY = Symbol.for('react.lazy');
export const StrictMode = Symbol.for('react.strict_mode');
export const Profiler = Symbol.for('react.profiler');

export type FunctionComponent = (props: Props) => unknown;
export type Compare = (previous: Props, next: Props) => boolean;

export interface Memo {
  $$typeof: typeof MEMO;
  type: unknown;
  compare: Compare | null;
}

export interface ForwardRef {
  $$typeof: typeof FORWARD_REF;
  render: (props: Props, ref: unknown) => unknown;
}

/** A context is its own provider. */
export interface Context {
  $$typeof: typeof CONTEXT;
  Provider: Context;
  Consumer: Consumer;
  /** Its default. */
  _currentValue: unknown;
}

export interface Consumer {
  $$typeof: typeof CONSUMER;
  _context: Context;
}

export interface Lazy {
  $$typeof: typeof LAZY;
  _payload: unknown;
  /** Returns the component, or throws the promise of it. */
  _init(payload: unknown): unknown;
}

export type Wrapper = Memo | ForwardRef | Context | Consumer | Lazy;

const WRAPPERS = new Set<unknown>([MEMO, FORWARD_REF, CONTEXT, CONSUMER, LAZY]);

export const isWrapper = (type: unknown): type is Wrapper =>
  typeof type === 'object' && WRAPPERS.has((type as Wrapper | null)?.$$typeof);

const internals = new WeakSet<object>();

/** Marks a component of the run time's own, which no tool shows. */
/* @__NO_SIDE_EFFECTS__ */
export function internal<Component extends object>(component: Component): Component {
  if (DEBUG) internals.add(component);
  return component;
}

export const isInternal = (type: unknown): boolean => internals.has(type as object);

/** Rollup tells two functions called `Row` apart as `Row` and `Row$1`. */
const asWritten = (name: unknown): string => String(name ?? '').replace(/(\w)\$\d+$/, '$1');

export function nameOf(component: unknown): string {
  const { displayName, name, type, render } = component as Props;
  const inner = isWrapper(component) && (type ?? render);
  return String(displayName || (inner ? nameOf(inner) : asWritten(name)) || 'Anonymous');
}

export const memo = (type: unknown, compare?: Compare | null): Memo => ({
  $$typeof: MEMO,
  type,
  compare: compare ?? null,
});

export const forwardRef = (render: ForwardRef['render']): ForwardRef => ({ $$typeof: FORWARD_REF, render });

export function createContext(defaultValue?: unknown): Context {
  const context = { $$typeof: CONTEXT, _currentValue: defaultValue } as Context;
  return Object.assign(context, { Provider: context, Consumer: { $$typeof: CONSUMER, _context: context } });
}

export function areShallowEqual(previous: Props | null, next: Props | null): boolean {
  if (!previous || !next) return previous === next;
  let count = 0;
  for (const name in next) {
    if (!Object.is(previous[name], next[name]) || !(name in previous)) return false;
    count++;
  }
  return count === Object.keys(previous).length;
}
