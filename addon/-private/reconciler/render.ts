// A render works out what changes, and touches neither the page nor Glimmer. It can be thrown away, whole or in part.
import type { Instance } from './instance';
import type { Transition } from './transition';

export interface Change {
  /** Ember renders it, after the commit. */
  readonly isEmberContent?: boolean;
  /** The render is being committed. */
  apply?(): void;
  /** The render is being thrown away. */
  revert?(): void;
}

export class Render {
  readonly changes: Change[] = [];
  /** What looks at the page just before the commit changes it. */
  readonly snapshots: (() => void)[] = [];
  /** A transition that would hide what is on the page waits for these instead. */
  readonly blockedBy: PromiseLike<unknown>[] = [];

  /** `at` is the instance whose turn it is, and so the one that an error comes from. */
  constructor(
    public at: Instance,
    readonly isTransition: boolean,
  ) {}

  /** Whether it takes the updates of a transition. Updates that are in none are always taken. */
  includes(transition: Transition | undefined): boolean {
    return !transition || transition.isCommitted || (this.isTransition && !transition.pendingActions);
  }

  add(change: Change): void {
    this.changes.push(change);
  }

  addSnapshot(take: () => void): void {
    this.snapshots.push(take);
    this.add({ revert: () => this.snapshots.pop() });
  }

  /** Sets properties, which get their old values back if this render is thrown away. */
  assign<Target extends object>(target: Target, values: Partial<Target>): void {
    const old: Partial<Target> = {};
    for (const key in values) old[key] = target[key];
    Object.assign(target, values);
    this.add({ revert: () => Object.assign(target, old) });
  }

  /** Throws away all that came after there were `count` changes. */
  rollBack(count = 0): void {
    while (this.changes.length > count) this.changes.pop()!.revert?.();
  }
}
