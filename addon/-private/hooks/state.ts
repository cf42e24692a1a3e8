import { currentInstance } from '../renderer/current';

type Reducer = (state: unknown, action: unknown) => unknown;
type Dispatch = (action: unknown) => void;

const applyUpdate: Reducer = (state, update) => (typeof update === 'function' ? update(state) : update);

function useQueue(hook: string, reducer: Reducer, initialize: () => unknown): [unknown, Dispatch] {
  const instance = currentInstance(hook);
  const cell = instance.slot(hook, () => {
    const created = { state: initialize(), actions: [] as unknown[], dispatch };
    function dispatch(action: unknown): void {
      if (instance.isUnmounted) return;
      // A reducer may be another one by the next render, so only a plain update can be known to change nothing.
      if (reducer === applyUpdate && !instance.isDirty && !instance.isRendering) {
        const next = applyUpdate(created.state, action);
        if (Object.is(next, created.state)) return;
        action = () => next;
      }
      created.actions.push(action);
      instance.invalidate();
    }
    return created;
  });
  if (cell.actions.length) {
    const state = cell.actions.splice(0).reduce((before, action) => reducer(before, action), cell.state);
    if (!Object.is(state, cell.state)) instance.hasChanged = true;
    cell.state = state;
  }
  return [cell.state, cell.dispatch];
}

export function useState(initial?: unknown): [unknown, Dispatch] {
  return useQueue('useState', applyUpdate, () => (typeof initial === 'function' ? initial() : initial));
}

export function useReducer(reducer: Reducer, initial: unknown, init?: (initial: unknown) => unknown) {
  return useQueue('useReducer', reducer, () => (init ? init(initial) : initial));
}
