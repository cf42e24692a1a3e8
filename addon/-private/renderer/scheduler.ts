// When functions render again. Updates are batched in Ember's run loop, so `settled()` waits for them.
import { run, scheduleOnce } from '@ember/runloop';
import { afterEvent, waitingFor } from '../dom/after-event';
import { hasHandlersAhead } from '../dom/handler-counts';
import { touch } from '../glimmer';
import { isRenderingFunction } from './current';
import type { Instance } from './instance';
import type { Root } from './root';

const waiting = new Set<Root>();

export const scheduler = {
  /** From the moment that Glimmer enters a root until the effects have run. */
  isBusy: false,
  /** The instance that last asked for a render. */
  lastRequest: undefined as Instance | undefined,
};

function flush(): void {
  const roots = [...waiting];
  waiting.clear();
  for (const root of roots) {
    if (root.isUnmounted) continue;
    if (!scheduler.isBusy) root.workEarly();
    touch(root, 'isDirty');
  }
}

const scheduleFlush = (): void => void scheduleOnce('actions', null, flush);

/** React renders after an event has reached all its handlers, so each of them sees the same state. */
function flushAfter(event: Event): void {
  afterEvent(event, scheduleFlush);
  // What follows an `await` in the last handler runs before the event goes on, and must find the page up to date.
  queueMicrotask(() => {
    if (!waiting.size || hasHandlersAhead(event)) return;
    if (waitingFor(event).every((callback) => callback === scheduleFlush)) run(flush);
  });
}

export function requestRender(instance: Instance): void {
  instance.markDirty();
  waiting.add(instance.root);
  if (scheduler.isBusy) scheduler.lastRequest = instance;
  const { event } = globalThis;
  if (event?.isTrusted && event.bubbles && event.eventPhase && !scheduler.isBusy) flushAfter(event);
  else scheduleFlush();
}

/** In an effect or a render it cannot be done at once, in React either. */
export function flushSync<Result>(update?: () => Result): Result | undefined {
  if (scheduler.isBusy || isRenderingFunction()) return update?.();
  return run(() => {
    const result = update?.();
    flush();
    return result;
  });
}
