// What follows once Glimmer has written the DOM: refs and effects, in React's order, for all roots together.
import { scheduleOnce } from '@ember/runloop';
import { attempt } from '../dom/errors';
import { touch } from '../glimmer';
import { unseenLists } from './guests';
import type { Phase, Step } from './instance';
import type { FunctionInstance } from './instances/function';
import type { Root } from './root';
import { scheduler } from './scheduler';

const PHASES: Phase[] = ['cleanUpLayout', 'layout', 'cleanUpPassive', 'passive'];
/** How many commits in a row may ask for another. Ember gives up at twice as many, and names no component. */
const MAX_CHAIN = 500;

const entered = new Set<Root>();
/** Those that Ember has removed. */
const removedRoots: Step[] = [];
let chain = 0;

function perform([instance, isRemoval]: Step, phase: Phase): void {
  if (isRemoval) {
    if (phase === 'cleanUpPassive' || !instance.isUnmounted) instance.unmount(phase);
  } else if (!instance.isUnmounted) {
    instance.commit(phase);
  }
}

/** A layout effect is cleaned up while its DOM is still there. What comes before it in React's order goes first. */
export function cleanUpBeforeRemovals(root: Root): void {
  const steps: Step[] = [];
  root.addSteps(steps);
  const last = steps.findLastIndex(([, isRemoval]) => isRemoval);
  for (const step of steps.slice(0, last + 1)) if (step[1] || step[0].hasWork) perform(step, 'cleanUpLayout');
}

export function commitRemoval(root: Root): void {
  root.unmount('cleanUpLayout');
  removedRoots.push([root, true]);
  scheduleCommit(root);
}

export function scheduleCommit(root: Root): void {
  if (!root.parent) entered.add(root);
  if (root.isInteractive) scheduler.isBusy = true;
  scheduleOnce('afterRender', null, commit);
}

/** Takes the steps that have something to do, and leaves the tree clean for the next commit. */
function takeSteps(): Step[] {
  const steps = removedRoots.splice(0);
  for (const root of entered) if (!root.isUnmounted) root.addSteps(steps);
  entered.clear();
  return steps.filter(([instance, isRemoval]) => {
    if (isRemoval) return true;
    const { hasWork } = instance;
    instance.hasWork = instance.hasWorkBelow = false;
    instance.removedChildren = undefined;
    return hasWork && instance.root.isInteractive;
  });
}

function commit(): void {
  if (unseenLists.size) return unseenLists.forEach((list) => touch(list, 'all'));
  const steps = takeSteps();
  for (const [instance, isRemoval] of steps) if (!isRemoval) attempt(() => instance.updateDom());
  for (const phase of PHASES) for (const step of steps) perform(step, phase);

  const { lastRequest } = scheduler;
  scheduler.isBusy = false;
  scheduler.lastRequest = undefined;
  chain = lastRequest ? chain + 1 : 0;
  if (chain < MAX_CHAIN) return;
  chain = 0;
  const name = (lastRequest as Partial<FunctionInstance>).name ?? 'A component';
  lastRequest!.root.fail(
    new Error(`${name} renders without end: each render makes an effect set its state. Check the dependencies.`),
  );
}
