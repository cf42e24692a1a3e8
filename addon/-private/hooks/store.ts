import { currentInstance, currentRender } from '../reconciler/current';
import { useEffectOf } from './effects';
import { useKept } from './memo';

const HOOK = 'useSyncExternalStore';

export function useSyncExternalStore<Value>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => Value,
  getServerSnapshot = getSnapshot,
): Value {
  const instance = currentInstance(HOOK);
  const value = instance.root.isInteractive ? getSnapshot() : getServerSnapshot();
  const shown = useKept(HOOK, () => ({ value, getSnapshot }));
  if (!Object.is(shown.value, value)) instance.hasChanged = true;
  currentRender().assign(shown, { value, getSnapshot });

  const check = () => {
    try {
      if (Object.is(shown.value, shown.getSnapshot())) return;
    } catch {
      // The render will throw it again, unless its parent removes the component first.
    }
    instance.forceRender();
  };
  useEffectOf(HOOK, 'passive', () => subscribe(check), [subscribe]);
  // The store may have changed between the render and the subscription.
  useEffectOf(HOOK, 'passive', check, [subscribe, getSnapshot, value]);
  return value;
}
