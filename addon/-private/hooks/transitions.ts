import { currentInstance, currentRender } from '../reconciler/current';
import { runInTransition, Transition } from '../reconciler/transition';
import { useKept } from './memo';
import { useOptimisticAs } from './optimistic';
import { useQueue } from './state';

/** Gives a function that has the next render throw an error, where a boundary can catch it. */
export function useRethrow(hook: string): (error: unknown) => void {
  const [failure, setFailure] = useQueue(hook, () => undefined);
  if (failure) throw (failure as { error: unknown }).error;
  return (error) => setFailure({ error });
}

export function useTransition(): [boolean, (action: () => unknown) => void] {
  const HOOK = 'useTransition';
  const [isPending, setPending] = useOptimisticAs(HOOK, false);
  const rethrow = useRethrow(HOOK);
  const start = useKept(HOOK, () => (action: () => unknown) => {
    runInTransition(() => (setPending(true), action()), rethrow);
  });
  return [isPending as boolean, start];
}

/** An urgent render gets the value as it was, and a transition follows with the new one. */
export function useDeferredValue<Value>(value: Value, initial?: Value): Value {
  const HOOK = 'useDeferredValue';
  const instance = currentInstance(HOOK);
  const render = currentRender();
  const shown = useKept(HOOK, () => ({ value: initial === undefined ? value : initial }));
  if (Object.is(shown.value, value)) return value;
  if (render.isTransition && instance.committed) {
    instance.hasChanged = true;
    render.assign(shown, { value });
  } else if (instance.root.isInteractive) {
    render.add({ apply: () => instance.invalidate(new Transition()) });
  }
  return shown.value;
}
