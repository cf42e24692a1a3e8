import type { JsxElement } from '../elements/element';
import type { Component } from '../elements/wrappers';
import { touch } from '../glimmer';
import { currentInstance } from '../renderer/current';
import type { FunctionInstance } from '../renderer/instances/function';
import type { Props } from '../values';
import { useKept } from './memo';

/** A context is its own provider. */
export type Context = Component & { Provider: Context; Consumer: Component; defaultValue: unknown };

function provide({ value, children }: Props): unknown {
  const provider = currentInstance('A provider');
  const last = useKept('Context', () => ({ value }));
  if (Object.is(last.value, value)) return children;
  last.value = value;
  // They are below it, so this render reaches them. Those in another root follow when Glimmer gets there.
  for (const consumer of provider.consumers ?? []) {
    consumer.hasChanged = true;
    consumer.markDirty(provider);
    if (consumer.root !== provider.root) touch(consumer.root, 'isDirty');
  }
  return children;
}

export function createContext(defaultValue?: unknown): Context {
  const Context = (props: Props) => provide(props);
  const Consumer = ({ children }: Props) => (children as (value: unknown) => unknown)(useContext(context));
  const context = Object.assign(Context, { Provider: Context, Consumer, defaultValue }) as Context;
  return context;
}

export function useContext(context: Context): unknown {
  const consumer = currentInstance('useContext');
  if (!context?.Provider) throw new TypeError(`${consumer.name} gave useContext something that is not a context.`);
  let above = consumer.parent;
  while (above && (above as FunctionInstance).type !== context) above = above.parent;
  if (!above) return context.defaultValue;
  const provider = above as FunctionInstance;
  (provider.consumers ??= new Set()).add(consumer);
  (consumer.providers ??= new Set()).add(provider);
  return (provider.node as JsxElement).props['value'];
}

export function use(usable: Context | PromiseLike<unknown>): unknown {
  if (!('then' in usable)) return useContext(usable);
  throw new TypeError(
    `${currentInstance('use').name} called use(promise), which needs Suspense. Load the data in a route, or in an effect.`,
  );
}
