import { currentInstance, currentRender } from '../reconciler/current';
import { joinTransition, type Transition } from '../reconciler/transition';
import { applyUpdate, type Reducer } from './state';

/** An update shows at once, and until the transition that it was made in is on the page. */
export function useOptimisticAs(
  hook: string,
  actual: unknown,
  reducer = applyUpdate,
): [unknown, (action: unknown) => void] {
  const instance = currentInstance(hook);
  const render = currentRender();
  const cell = instance.slot(hook, () => ({
    state: actual,
    updates: new Set<{ action: unknown; until: Transition }>(),
    add(action: unknown): void {
      const until = joinTransition();
      cell.updates.add({ action, until });
      instance.invalidate();
      instance.invalidate(until);
    },
  }));
  let state = actual;
  for (const update of cell.updates) {
    if (render.includes(update.until)) render.add({ apply: () => cell.updates.delete(update) });
    else state = reducer(state, update.action);
  }
  if (!Object.is(state, cell.state)) {
    instance.hasChanged = true;
    render.assign(cell, { state });
  }
  return [state, cell.add];
}

export const useOptimistic = (actual: unknown, reducer?: Reducer) => useOptimisticAs('useOptimistic', actual, reducer);
