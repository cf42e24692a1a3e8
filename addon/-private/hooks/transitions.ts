// Nothing renders concurrently, so these do their work at once.

export function startTransition(update: () => unknown): void {
  update();
}

export const useTransition = (): [boolean, typeof startTransition] => [false, startTransition];

export const useDeferredValue = <Value>(value: Value): Value => value;
