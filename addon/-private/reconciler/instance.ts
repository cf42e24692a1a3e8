// The reconciler keeps a tree of instances, one for each piece of JSX that is on the page.
import type { DomContext } from '../dom/namespaces';
import type { Container } from './container';
import type { Change, Render } from './render';
import type { Root } from './root';

/** The effects of a commit, in React's order. Each phase has run for the whole page before the next begins. */
export type Phase = 'cleanUpLayout' | 'layout' | 'cleanUpPassive' | 'passive';

export interface Step {
  instance: Instance;
  isRemoval: boolean;
  /** It is within content that `Suspense` or `Activity` hides, so its effects wait. */
  isHidden?: boolean;
}

export interface ErrorInfo {
  componentStack: string;
}

export const NO_CHILDREN: readonly Instance[] = [];

export abstract class Instance implements Change {
  readonly root: Root;
  /** Its key, or else its position among its parent's children. */
  id: string | number = 0;
  /** The JSX, array or text that it last rendered. */
  node: unknown = undefined;
  /** The same, as of the last commit. Nothing, before its first. */
  committed: unknown = undefined;
  children = NO_CHILDREN;
  /** Where its children's elements are made. */
  context: DomContext;
  /** It has to render again, or something below it has. */
  isDirty = false;
  hasDirtyBelow = false;
  private wasDirty = false;
  /** Its nodes are new or have moved, and have yet to be put in their place. */
  needsPlacing = false;
  /** It has something to do after the DOM is written, or something below it has. */
  hasWork = false;
  hasWorkBelow = false;
  isUnmounted = false;
  /** Children that are gone, and have yet to be cleaned up. */
  removedChildren: Instance[] | undefined = undefined;
  /** The functions that Ember has invoked within it. */
  nestedRoots: Set<Instance> | undefined = undefined;

  constructor(public parent: Instance | undefined) {
    this.root = parent?.root as Root;
    this.context = parent?.context as DomContext;
  }

  /** How a component stack names it, if it does. */
  get name(): string | undefined {
    return undefined;
  }

  /** For a boundary: takes an error from outside its own render, and says whether it did. */
  catchError?(error: unknown, info: ErrorInfo, isBeforeEffects: boolean): boolean;
  /** For a boundary: something below it, in the same root, waits for a promise. */
  catchPromise?(promise: PromiseLike<unknown>): void;
  /** For a boundary: a root below it waits for a promise, or no longer does. */
  waitForRoot?(root: Root, promise?: PromiseLike<unknown>): void;
  /** Applies what needs its nodes to be in place. It runs before any phase. */
  finishDom?(): void;
  /** Runs what is due in a phase. */
  commit?(phase: Phase, isHidden?: boolean): void;
  /** Undoes the effects of one kind, which are then due again. It is being hidden or removed. */
  disconnect?(phase: Phase): void;
  /** Lets go of all else. */
  protected destroy?(): void;

  // Rendering

  /** The instance that shows the next node at this position with this one's state, if any can. */
  abstract adapt(node: unknown): Instance | undefined;

  protected abstract render(node: unknown, render: Render, previous: unknown): void;

  receive(node: unknown, render: Render): void {
    if (node === this.node && !this.isDirty) {
      if (this.hasDirtyBelow) this.descend(render);
    } else {
      const previous = this.node;
      this.node = node;
      this.wasDirty = this.isDirty;
      this.isDirty = false;
      render.at = this;
      render.changes.push(this);
      this.render(node, render, previous);
    }
    this.hasDirtyBelow = false;
  }

  /** Renders only what is dirty below it. */
  descend(render: Render): void {
    for (const child of this.children) if (child.isDirty || child.hasDirtyBelow) child.receive(child.node, render);
  }

  /** Marks the way to it from its root, or from an ancestor that is rendering now. */
  markDirty(from?: Instance): void {
    this.isDirty = true;
    let { parent: above } = this;
    for (; above && above !== from && above.root === this.root; above = above.parent) above.hasDirtyBelow = true;
  }

  apply(): void {
    this.committed = this.node;
  }

  revert(): void {
    this.node = this.committed;
    if (this.committed === undefined) this.isUnmounted = true;
    else if (this.wasDirty) this.markDirty();
  }

  // The DOM

  /** Whether it answers for its nodes itself. Functions and fragments have only their children's. */
  get hasNodes(): boolean {
    return false;
  }

  /** Its outermost nodes, in order. */
  addNodes(nodes: Node[]): void {
    for (const child of this.children) child.addNodes(nodes);
  }

  /** What holds its children's nodes. */
  get container(): Container {
    return this.parent!.container;
  }

  // Committing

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
    steps.push({ instance: this, isRemoval: false });
  }

  addRemovals(steps: Step[]): void {
    for (const instance of this.removedChildren ?? NO_CHILDREN) steps.push({ instance, isRemoval: true });
  }

  addStepsBelow(steps: Step[]): void {
    for (const child of this.children) if (child.hasWorkBelow) child.addSteps(steps);
    this.nestedRoots?.forEach((root) => root.addSteps(steps));
  }

  /** Parents go first, as in React. Doing it twice is harmless. */
  unmount(phase: Phase): void {
    if (!this.isUnmounted) {
      this.isUnmounted = true;
      this.destroy?.();
    }
    this.disconnect?.(phase);
    if (this.removedChildren) for (const child of this.removedChildren) child.unmount(phase);
    for (const child of this.children) child.unmount(phase);
    this.nestedRoots?.forEach((root) => root.unmount(phase));
  }
}
