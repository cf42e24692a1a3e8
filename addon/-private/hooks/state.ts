import { currentInstance, currentRender } from '../reconciler/current';
import { UpdateQueue } from '../reconciler/update-queue';

export type Reducer = (state: unknown, action: unknown) => unknown;
type Dispatch = (action: unknown) => void;

export const applyUpdate: Reducer = (state, update) => (typeof update === 'function' ? update(state) : update);

export function useQueue(hook: string, initialize: () => unknown, reducer = applyUpdate): [unknown, Dispatch] {
  const instance = currentInstance(hook);
  const { queue, dispatch } = instance.slot(hook, () => {
    const created = new UpdateQueue<unknown, unknown>(instance, initialize());
    function dispatch(action: unknown): void {
      // A reducer may be another one by the next render, so only a plain update can be known to change nothing.
      const isFirst = created.isEmpty && !instance.isRendering && !instance.root.requests.has(instance);
      if (reducer === applyUpdate && isFirst) {
        try {
          const next = applyUpdate(created.state, action);
          if (Object.is(next, created.state)) return;
          action = () => next;
        } catch {
          // The render throws it again, where a boundary can catch it.
        }
      }
      created.add(action);
    }
    return { queue: created, dispatch };
  });
  const before = queue.state;
  const state = queue.process(reducer, currentRender());
  if (!Object.is(state, before)) instance.hasChanged = true;
  return [state, dispatch];
}

export function useState(initial?: unknown): [unknown, Dispatch] {
  return useQueue('useState', () => (typeof initial === 'function' ? initial() : initial));
}

export function useReducer(reducer: Reducer, initial: unknown, init?: (initial: unknown) => unknown) {
  return useQueue('useReducer', () => (init ? init(initial) : initial), reducer);
}
