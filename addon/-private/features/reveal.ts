// When a boundary tries again. As in React, a fallback is not replaced within 300 ms of the last one coming or going,
// so that content which arrives in pieces does not flicker.
import { inNextTask, keepTestsWaiting } from '../ember/run-loop';
import type { Instance } from '../reconciler/instance';
import { flush, putOff, requestRender } from '../reconciler/scheduler';

const THROTTLE = 300;
/** A shorter wait is not worth a timer. */
const LEAST_WAIT = 10;

const due = new Set<Instance>();
let lastChange = -Infinity;
let cancelTimer: (() => void) | undefined;

export function noteFallbackChange(): void {
  lastChange = performance.now();
}

function reveal(): void {
  cancelTimer?.();
  putOff.delete(reveal);
  for (const boundary of due) requestRender(boundary);
  due.clear();
}

/** Renders a boundary and throws that away, so that whatever it needs next begins to load. */
function rehearse(boundary: Instance): { hasEmberContent: boolean } {
  const render = boundary.root.renderAll([boundary], false);
  const hasEmberContent = render.changes.some(({ isEmberContent }) => isEmberContent);
  render.rollBack();
  boundary.isDirty = false;
  return { hasEmberContent };
}

function revealInTime(): void {
  const wait = lastChange + THROTTLE - performance.now();
  let isNow = wait <= LEAST_WAIT;
  // Ember's components cannot be rehearsed, and what they load is not kept waiting.
  flush(() => (isNow ||= [...due].some((boundary) => !boundary.isUnmounted && rehearse(boundary).hasEmberContent)));
  if (isNow || !due.size) return reveal();
  cancelTimer?.();
  const timer = setTimeout(reveal, wait);
  keepTestsWaiting(new Promise((stop) => (cancelTimer = () => stop(clearTimeout(timer)))));
}

/** The browser gets a turn first, since a component may wait for a new promise in each render. */
export function retryAfter(waiting: Instance, promises: PromiseLike<unknown>[]): void {
  if (!promises.length || !waiting.root.isInteractive) return;
  // A promise that never settles must not keep a tree that has gone.
  const kept = new WeakRef(waiting);
  const retry = () => {
    const boundary = kept.deref();
    if (!boundary || boundary.isUnmounted) return;
    due.add(boundary);
    putOff.add(reveal);
    inNextTask(revealInTime);
  };
  for (const promise of new Set(promises)) promise.then(retry, retry);
}
