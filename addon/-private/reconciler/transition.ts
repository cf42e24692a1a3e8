// A transition is an ordinary render that comes after the urgent one, and is dropped if it would hide what is on the
// page. Nothing is time-sliced.
import { inNextTask, report } from '../ember/run-loop';
import { isThenable } from '../values';
import { outermostRoot } from './commit';
import type { Instance } from './instance';
import type { Root } from './root';
import { flush, whenDomIsWritten } from './scheduler';

const open = new Set<Transition>();
/** The one whose function is running. */
let current: Transition | undefined;
let isScheduled = false;

export class Transition {
  /** Its updates wait for these. */
  pendingActions = 0;
  isCommitted = false;
  /** Those that it has yet to render. */
  readonly instances = new Set<Instance>();
  readonly whenCommitted: (() => void)[] = [];

  constructor() {
    open.add(this);
    scheduleTransitions();
  }

  /** Holds its updates back until the returned function is called. */
  hold(): () => void {
    this.pendingActions++;
    return () => {
      if (!--this.pendingActions) scheduleTransitions();
    };
  }
}

export const currentTransition = (): Transition | undefined => current;

/** As in React, all that begins while an action is pending belongs to that action's transition. */
export const joinTransition = (): Transition =>
  current ?? [...open].find(({ pendingActions }) => pendingActions) ?? new Transition();

export function within<Result>(transition: Transition | undefined, work: () => Result): Result {
  const outer = current;
  current = transition;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export const outsideTransition = <Result>(work: () => Result): Result => within(undefined, work);

/** Its updates are shown together once it is done, if it is async. `onError` runs within the transition. */
export function runInTransition(action: () => unknown, onError: (error: unknown) => void): void {
  const transition = joinTransition();
  const fail = (error: unknown) => within(transition, () => onError(error));
  try {
    const result = within(transition, action);
    if (isThenable(result)) void Promise.resolve(result).catch(fail).finally(transition.hold());
  } catch (error) {
    fail(error);
  }
}

export const startTransition = (action: () => unknown): void => runInTransition(action, report);

export function scheduleTransitions(): void {
  if (isScheduled) return;
  isScheduled = true;
  inNextTask(renderTransitions);
}

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))!.push(item);
  }
  return groups;
}

/** The roots of one tree show a transition together or not at all. Returns whether they do. */
function renderTree(instances: Instance[]): boolean {
  const renders = [...groupBy(instances, ({ root }): Root => root)].map(
    ([root, dirty]) => [root, root.renderAll(dirty, true)] as const,
  );
  const promises = renders.flatMap(([, render]) => render.blockedBy);
  for (const promise of promises) promise.then(scheduleTransitions, scheduleTransitions);
  for (const [root, render] of renders) {
    if (promises.length || root.isUnmounted) render.rollBack();
    else root.commitRender(render);
  }
  return !promises.length;
}

/** Says whether any of them is now on the page. */
export function renderTransitions(): boolean {
  isScheduled = false;
  const count = open.size;
  flush(() => {
    const ready = [...open].filter(({ pendingActions }) => !pendingActions);
    const mounted = new Set(ready.flatMap(({ instances }) => [...instances].filter((each) => !each.isUnmounted)));
    const trees = groupBy(mounted, ({ root }) => outermostRoot(root));
    const blocked = new Set([...trees.values()].filter((tree) => !renderTree(tree)).flat());
    for (const transition of ready) {
      for (const instance of transition.instances) if (!blocked.has(instance)) transition.instances.delete(instance);
      if (transition.instances.size) continue;
      open.delete(transition);
      transition.isCommitted = true;
      transition.whenCommitted.forEach(whenDomIsWritten);
    }
  });
  return open.size < count;
}

/** An urgent update may have removed what a transition waits for. */
export function retryTransitions(): void {
  if ([...open].some(({ pendingActions }) => !pendingActions)) scheduleTransitions();
}
