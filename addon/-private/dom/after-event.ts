import { attempt } from './errors';

const waiting = new WeakMap<Event, (() => void)[] | 'over'>();

/**
 * Calls back once an event has reached the last element's listeners: before the document's, and before the browser acts.
 * That is where React, which listens at the root, does its work.
 */
export function afterEvent(event: Event, callback: () => void): void {
  const known = waiting.get(event);
  if (known === 'over') return callback();
  if (known) return void known.push(callback);

  const callbacks = [callback];
  const path = event.composedPath();
  const last = event.bubbles ? path.findLast((node) => node instanceof Element) : event.target;
  const finish = () => {
    if (waiting.get(event) !== callbacks) return;
    watch('removeEventListener');
    for (const next of callbacks) attempt(next);
    // A script may dispatch the same event again.
    if (event.isTrusted) waiting.set(event, 'over');
    else waiting.delete(event);
  };
  // A listener that is added now runs after those that each node already has.
  const capturing = () => event.cancelBubble && finish();
  const bubbling = () => (event.cancelBubble || event.currentTarget === (last ?? path.at(-1))) && finish();
  const watch = (method: 'addEventListener' | 'removeEventListener') => {
    for (const node of path) {
      node[method](event.type, capturing, true);
      node[method](event.type, bubbling);
    }
  };
  waiting.set(event, callbacks);
  watch('addEventListener');
  // No new listener runs on the current node, or after `stopImmediatePropagation()`.
  queueMicrotask(() => (event.cancelBubble || !event.eventPhase) && finish());
  setTimeout(finish);
}

/** The callbacks that `afterEvent` has yet to call. */
export function waitingFor(event: Event): (() => void)[] {
  const known = waiting.get(event);
  return Array.isArray(known) ? known : [];
}
