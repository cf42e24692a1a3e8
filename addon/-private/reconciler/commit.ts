// What follows once the DOM is written: refs and effects, in React's order, for all roots together.
import { nodesOf } from './container';
import { attemptFor } from './errors';
import type { Phase, Step } from './instance';
import type { Root } from './root';

const PHASES: Phase[] = ['cleanUpLayout', 'layout', 'cleanUpPassive', 'passive'];

function perform({ instance, isRemoval, isHidden }: Step, phase: Phase): void {
  if (!isRemoval) {
    if (!instance.isUnmounted && instance.root.isInteractive) instance.commit?.(phase, isHidden);
  } else if (phase === 'cleanUpPassive') {
    instance.unmount(phase);
  } else if (!instance.isUnmounted) {
    const nodes = nodesOf(instance);
    instance.unmount(phase);
    instance.root.remove(nodes);
  }
}

/** A layout effect is cleaned up while its DOM is still there. What comes before it in React's order goes first. */
export function cleanUpBeforeRemovals(root: Root): void {
  const steps: Step[] = [];
  root.addSteps(steps);
  steps.length = steps.findLastIndex(({ isRemoval }) => isRemoval) + 1;
  for (const step of steps) if (step.isRemoval || step.instance.hasWork) perform(step, 'cleanUpLayout');
}

/** Takes the steps that have something to do, and leaves the tree clean for the next commit. */
function takeSteps(roots: Root[]): Step[] {
  const steps: Step[] = [];
  for (const root of roots) if (root.isUnmounted) steps.push({ instance: root, isRemoval: true });
  for (const root of new Set(roots.map(outermostRoot))) if (!root.isUnmounted) root.addSteps(steps);
  return steps.filter(({ instance, isRemoval }) => {
    if (isRemoval) return true;
    const { hasWork } = instance;
    instance.hasWork = instance.hasWorkBelow = false;
    instance.removedChildren = undefined;
    return hasWork;
  });
}

export const outermostRoot = (root: Root): Root => (root.parent ? outermostRoot(root.parent.root) : root);

/** `afterDom` runs when the DOM is complete, before any effect. */
export function runEffects(roots: Root[], afterDom: () => void): void {
  const steps = takeSteps(roots);
  for (const { instance, isRemoval } of steps) {
    if (instance.finishDom && !isRemoval) attemptFor(instance, () => instance.finishDom!());
  }
  afterDom();
  for (const phase of PHASES) for (const step of steps) perform(step, phase);
}
