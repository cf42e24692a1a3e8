// When things render. Updates are batched in Ember's run loop, so `settled()` waits for them. Each round is:
// Ember's own changes, the roots that have asked, Glimmer's part of what they committed, and then the effects.
import { DEBUG } from '@glimmer/env';
import { putOffForHandlers } from '../dom/events/dispatch';
import { afterEmberRenders, attempt, inRunLoop } from '../ember/run-loop';
import { isTracking, revision, untrack } from '../ember/tracking';
import { runEffects } from './commit';
import { hot } from './hot';
import type { Instance } from './instance';
import type { Root } from './root';
import { outsideTransition, retryTransitions } from './transition';

/** How many rounds in a row may ask for another. Ember gives up at twice as many, and names no component. */
const MAX_ROUNDS = 500;

/** Those with instances that have asked to render. */
const waiting = new Set<Root>();
/** Those whose boundaries must show a fallback before any effect runs. */
const recovering = new Set<Root>();
/** Those that have committed, or that Glimmer has entered, since the effects last ran. */
const active = new Set<Root>();
const afterDom: (() => void)[] = [];
let lastRequest: Instance | undefined;
let isFlushing = false;
let hasMicrotask = false;
let renderedRevision = 0;
/** Counts commits and Glimmer's visits. */
let activity = 0;
let updatesUnderWay = 0;

/** Lets Ember render whatever has changed. */
function renderEmber(): void {
  if (revision() === renderedRevision) return;
  inRunLoop(() => {});
  renderedRevision = revision();
}

const isDue = (root: Root): boolean => waiting.has(root) && !root.isAhead && !root.isUnmounted;

const hasDueAncestor = ({ parent }: Root): boolean => !!parent && (isDue(parent.root) || hasDueAncestor(parent.root));

/** Renders until the DOM is complete. A root within another goes after it, since it may get new props. */
function renderRoots(): void {
  // Glimmer comes by once more for each block within a block. If it has failed, it never does.
  for (let pass = 0, idlePasses = 0; idlePasses < 2 && pass < MAX_ROUNDS; pass++) {
    const activityBefore = activity;
    renderEmber();
    for (const root of recovering) root.isAhead = false;
    recovering.clear();
    const due = [...waiting].filter(isDue);
    for (const root of due.filter((each) => !hasDueAncestor(each))) {
      root.update();
      if (!root.requests.size) waiting.delete(root);
    }
    const unfinished = [...active].filter((root) => root.waitsForGlimmer);
    for (const root of unfinished) root.callGlimmer();
    if (!due.length && !unfinished.length && !recovering.size) return;
    idlePasses = activity === activityBefore ? idlePasses + 1 : 0;
  }
}

function finishRound(): void {
  const roots = [...active];
  active.clear();
  for (const root of roots) root.finishRound();
  runEffects(roots, () => afterDom.splice(0).forEach(attempt));
  for (const root of waiting) if (root.isUnmounted || !root.requests.size) waiting.delete(root);
}

/** `start` commits something of its own, once all that was due is on the page. */
export function flush(start?: () => void): void {
  if (isFlushing) return;
  if (start) flush();
  isFlushing = true;
  try {
    outsideTransition(() => {
      if (start) start();
      else if (waiting.size || active.size) retryTransitions();
      for (let rounds = 1; waiting.size || active.size || afterDom.length; rounds++) {
        renderRoots();
        finishRound();
        if (rounds % MAX_ROUNDS === 0 && lastRequest) stopEndlessRender(lastRequest);
      }
    });
  } finally {
    isFlushing = false;
    lastRequest = undefined;
    // An error in one of Ember's renderers must not hold up the effects of another.
    if (active.size) schedule();
  }
}

function stopEndlessRender({ name = 'A component', root }: Instance): void {
  const error = new Error(
    `<${name}> renders without end: each render leads to setting its state. Check the dependencies of the effects.`,
  );
  if (DEBUG) hot.didFail?.(root);
  root.input = { children: null };
  requestRender(root);
  root.reportUncaught(error, { componentStack: '' });
}

function flushIfFree(): void {
  // A run loop that began while Glimmer renders leaves it to the microtask.
  if (!isTracking() && !updatesUnderWay && !putOffForHandlers(schedule)) flush();
}

function schedule(): void {
  if (isFlushing) return;
  if (!hasMicrotask) {
    hasMicrotask = true;
    // It comes before whatever follows an `await` in the caller. Ember's own microtask takes several turns.
    void Promise.resolve().then(() => {
      hasMicrotask = false;
      if (!waiting.size && !active.size) return;
      if (!putOffForHandlers(schedule)) inRunLoop(() => afterEmberRenders(flushNow));
    });
  }
  afterEmberRenders(flushIfFree);
}

const flushNow = (): void => flush();

export function requestRender(instance: Instance): void {
  if (instance.isUnmounted) return;
  instance.root.requests.add(instance);
  waiting.add(instance.root);
  lastRequest = instance;
  schedule();
}

/** For a boundary that has learnt, from a root within it, that what it has just committed cannot stay. */
export function requestRecovery(boundary: Instance): void {
  requestRender(boundary);
  recovering.add(boundary.root);
}

/** Runs users' code, which no flush may interrupt, and whose reads Glimmer is not to follow. */
export function whileUpdating<Result>(work: () => Result): Result {
  updatesUnderWay++;
  try {
    return untrack(() => outsideTransition(work));
  } finally {
    updatesUnderWay--;
  }
}

/** It has committed, or Glimmer has come to it, so there may be effects to run. */
export function noteActivity(root: Root): void {
  activity++;
  active.add(root);
  schedule();
}

/** Calls back in this round, when the DOM is complete and before any effect. */
export const whenDomIsWritten = (callback: () => void): void => void afterDom.push(callback);

/** Work that waits for a timer. `flushSync()` with no function does it at once. */
export const putOff = new Set<() => void>();

const doWhatWasPutOff = (): unknown => putOff.forEach((work) => work());

/** In an effect or a render it cannot be done at once, in React either. */
export function flushSync<Result>(update = doWhatWasPutOff as () => Result): Result {
  if (isFlushing || active.size || updatesUnderWay || isTracking()) return outsideTransition(update);
  try {
    return outsideTransition(update);
  } finally {
    inRunLoop(() => afterEmberRenders(flushNow));
  }
}
