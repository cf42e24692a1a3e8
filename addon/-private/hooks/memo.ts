// Hooks that keep a value from one render to the next.
import { currentInstance, currentRender } from '../reconciler/current';

export type Deps = readonly unknown[] | null | undefined;

/** Without a list, nothing counts as the same. */
export function areSame(before: Deps, now: Deps): boolean {
  return !!before && !!now && now.every((value, index) => index >= before.length || Object.is(value, before[index]));
}

export const useKept = <Value>(hook: string, create: () => Value): Value => currentInstance(hook).slot(hook, create);

function useCached<Value>(hook: string, compute: () => Value, deps: Deps): Value {
  const cache = useKept(hook, (): { value?: Value; deps?: Deps } => ({ value: undefined, deps: undefined }));
  if (!areSame(cache.deps, deps)) currentRender().assign(cache, { value: compute(), deps });
  return cache.value as Value;
}

export const useMemo = <Value>(compute: () => Value, deps?: Deps): Value => useCached('useMemo', compute, deps);

export const useCallback = <Value>(callback: Value, deps?: Deps): Value =>
  useCached('useCallback', () => callback, deps);

export const useRef = <Value>(current: Value): { current: Value } => useKept('useRef', () => ({ current }));

export const createRef = (): { current: unknown } => ({ current: null });

export const useId = (): string => useKept('useId', () => currentInstance('useId').root.nextId());

export function useDebugValue(): void {}
