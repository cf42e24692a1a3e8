// The renderer keeps a tree of instances, one for each piece of JSX that is on the page. A render walks that tree in
// JavaScript, and writes fields that Glimmer's templates read. A commit, after Glimmer, runs the refs and the effects.
import type { Root } from './root';

/** What a list in a Glimmer template shows for one instance: text, a DOM node, or a component. */
export interface Leaf {
  content: unknown;
}

/** The parts of a commit, in React's order. Each has run for the whole page before the next begins. */
export type Phase = 'cleanUpLayout' | 'layout' | 'cleanUpPassive' | 'passive';

export type Step = [instance: Instance, isRemoval: boolean];

const NONE: readonly Instance[] = [];

export abstract class Instance {
  readonly root: Root;
  /** Its key, or else its position among its parent's children. */
  id: string | number = 0;
  /** The JSX, array or text that it shows. */
  node: unknown;
  children = NONE;
  /** Children that are gone, and have yet to be cleaned up. */
  removedChildren: Instance[] | undefined;
  /** The functions that Ember has invoked within it. */
  nestedRoots: Set<Instance> | undefined;
  /** It has to render again, or something below it has. */
  isDirty = false;
  hasDirtyBelow = false;
  /** It has something to do in the commit, or something below it has. */
  hasWork = false;
  hasWorkBelow = false;
  isUnmounted = false;

  /** A root is its own root. */
  constructor(
    public parent: Instance | undefined,
    isRoot = false,
  ) {
    this.root = isRoot ? (this as Instance as Root) : parent!.root;
  }

  /** The instance that shows the next node at this position with this one's state, if any can. */
  abstract adapt(node: unknown): Instance | undefined;

  protected abstract render(node: unknown, previous: unknown): void;

  receive(node: unknown): void {
    if (node === this.node && !this.isDirty) return this.descend();
    const previous = this.node;
    this.node = node;
    this.hasDirtyBelow = false;
    this.render(node, previous);
  }

  /** Renders only what is dirty below it. */
  descend(): void {
    if (!this.hasDirtyBelow) return;
    this.hasDirtyBelow = false;
    for (const child of this.children) if (child.isDirty || child.hasDirtyBelow) child.receive(child.node);
  }

  /** Marks the way to it from its root, or from an ancestor that is rendering now. */
  markDirty(from?: Instance): void {
    this.isDirty = true;
    let { parent: above } = this;
    for (; above && above !== from && above.root === this.root; above = above.parent) above.hasDirtyBelow = true;
  }

  /** Functions and fragments have no DOM of their own, so their children's leaves stand for them. */
  addLeaves(leaves: Leaf[]): void {
    for (const child of this.children) child.addLeaves(leaves);
  }

  leavesChanged(): void {
    this.parent!.leavesChanged();
  }

  /** Glimmer is about to render its leaves anew. Returns the instance that goes on, if it can with the same DOM. */
  salvage(keepsDom: boolean): Instance {
    this.children = this.children.map((child) => child.salvage(keepsDom));
    return this;
  }

  markWork(): void {
    this.hasWork = true;
    this.markWorkBelow();
  }

  markWorkBelow(): void {
    if (this.hasWorkBelow) return;
    this.hasWorkBelow = true;
    this.parent?.markWorkBelow();
  }

  removeChild(child: Instance): void {
    (this.removedChildren ??= []).push(child);
    this.root.hasRemovals = true;
    this.markWorkBelow();
  }

  /** Lists the work of a commit as React orders it: removals, then children, then the instance itself. */
  addSteps(steps: Step[]): void {
    if (!this.hasWorkBelow) return;
    this.addRemovals(steps);
    this.addStepsBelow(steps);
    steps.push([this, false]);
  }

  addRemovals(steps: Step[]): void {
    for (const child of this.removedChildren ?? NONE) steps.push([child, true]);
  }

  addStepsBelow(steps: Step[]): void {
    for (const child of this.children) child.addSteps(steps);
    this.nestedRoots?.forEach((root) => root.addSteps(steps));
  }

  /** Applies the props that Glimmer does not. It runs before any phase. */
  updateDom(): void {}

  commit(_phase: Phase): void {}

  /** Undoes what the commits did, in one of the two phases of cleaning up. */
  protected release(_phase: Phase): void {}

  /** Parents go first, as in React. Doing it twice is harmless. */
  unmount(phase: Phase): void {
    this.isUnmounted = true;
    this.release(phase);
    for (const child of this.removedChildren ?? NONE) child.unmount(phase);
    for (const child of this.children) child.unmount(phase);
    this.nestedRoots?.forEach((root) => root.unmount(phase));
  }
}
