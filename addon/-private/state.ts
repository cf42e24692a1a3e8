import { capabilities, setHelperManager } from '@ember/helper';
import { tracked } from '@glimmer/tracking';

/** React renders after an event has reached all its handlers, so each of them sees the same state. */
function afterCurrentEvent(commit: () => void): void {
  const event = globalThis.event;
  if (!(event?.isTrusted && event.bubbles && event.eventPhase)) return commit();
  addEventListener(event.type, commit, { once: true });
  queueMicrotask(() => event.cancelBubble && commit());
  setTimeout(commit);
}

interface Cell {
  value: unknown;
  set(next: unknown): void;
}

const trackedValue = {};
// Called by hand, so that this file needs no decorator transform.
Object.defineProperty(trackedValue, 'value', tracked(trackedValue, 'value', { configurable: true })!);

function createCell(initial: unknown): Cell {
  const cell = Object.create(trackedValue) as Cell;
  // The setter never reads the tracked value, so a ref callback may call it.
  let latest = (cell.value = typeof initial === 'function' ? initial() : initial);
  let shown = latest;
  const commit = () => {
    if (!Object.is(shown, latest)) cell.value = shown = latest;
  };
  cell.set = (next) => {
    latest = typeof next === 'function' ? next(latest) : next;
    afterCurrentEvent(commit);
  };
  return cell;
}

/** `useState`. Ember creates a helper once for each instance, as it renders, whether or not it is read. */
export const jsxState = setHelperManager(
  () => ({
    capabilities: capabilities('3.23', { hasValue: true }),
    createHelper: (_definition: object, args: { positional: unknown[] }) => createCell(args.positional[0]),
    getValue: (cell: Cell) => cell,
  }),
  {},
);
