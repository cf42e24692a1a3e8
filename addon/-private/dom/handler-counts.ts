// The DOM does not say which listeners an event has yet to reach, so the handlers are counted.

const handlersByType = new Map<string, WeakMap<EventTarget, number>>();
const calls = new WeakMap<Event, number>();

export function countHandler(element: Element, type: string, change: 1 | -1): void {
  if (!handlersByType.has(type)) handlersByType.set(type, new WeakMap());
  const counts = handlersByType.get(type)!;
  counts.set(element, (counts.get(element) ?? 0) + change);
}

export function countCall(event: Event): void {
  calls.set(event, (calls.get(event) ?? 0) + 1);
}

export function hasHandlersAhead(event: Event): boolean {
  if (!event.eventPhase || event.cancelBubble) return false;
  // On its way down, `onChange` handlers and form actions have yet to sign up for it.
  if (event.eventPhase === event.CAPTURING_PHASE) return true;
  const counts = handlersByType.get(event.type);
  const onPath = event.composedPath().reduce((sum, node) => sum + (counts?.get(node) ?? 0), 0);
  return onPath > (calls.get(event) ?? 0);
}
