// The top of a tree that renders as one: where Ember invokes a function, or `createRoot` was called.
import { DEBUG } from '@glimmer/env';
import { holdFocus } from '../dom/focus';
import { fillInOrder } from '../dom/form-controls';
import { report } from '../ember/run-loop';
import { cleanUpBeforeRemovals } from './commit';
import { childNodesOf, Container, removeNodes } from './container';
import { createInstance } from './create';
import { describeError, offerError, withComponentStack } from './errors';
import { hot } from './hot';
import type { ErrorInfo, Instance, Phase } from './instance';
import type { ComponentInstance } from './instances/component';
import { reconcile } from './reconcile';
import { Render } from './render';
import { noteActivity, requestRender, whileUpdating } from './scheduler';

/** With no boundary to show a fallback, so many promises in a row mean that each render makes a new one. */
const MAX_RETRIES = 100;

/** What a root shows. It is a new object each time that it is given. */
interface Input {
  children: unknown;
}

export abstract class Root extends Container {
  override readonly root: Root = this;
  /** False in FastBoot. */
  abstract readonly isInteractive: boolean;
  input: Input = { children: null };
  /** The instances that have asked to render. */
  readonly requests = new Set<Instance>();
  /** The components that read tracked values. */
  readonly watched = new Set<ComponentInstance>();
  /** It has committed a render, whose effects have yet to run. */
  isAhead = false;
  hasRemovals = false;
  /** What the commit has to write to the DOM, after the removals. */
  readonly writes: { writeDom(): void }[] = [];
  /** Containers with children to place: those that are not yet on the page, and the rest. */
  readonly assembling: Container[] = [];
  readonly placing: Container[] = [];
  private promises: PromiseLike<unknown>[] = [];
  /** What it waits for, where no boundary of its own shows a fallback. */
  private suspendedOn: PromiseLike<unknown> | undefined;
  private retries = 0;

  /** Reached through the root, since every kind of instance has children of every kind. */
  createInstance(parent: Instance, node: unknown): Instance {
    return createInstance(parent, node);
  }

  abstract nextId(): string;

  /** Whether Glimmer has yet to render what the last commit gave it. */
  abstract get waitsForGlimmer(): boolean;

  /** Has Glimmer come by in its next pass. */
  abstract callGlimmer(): void;

  watch(instance: ComponentInstance): void {
    if (instance.dependencies) this.watched.add(instance);
    else this.watched.delete(instance);
  }

  adapt(): undefined {}

  protected render({ children }: Input, render: Render): void {
    reconcile(this, children, render);
  }

  override revert(): void {
    this.node = this.committed;
    // Unlike any other instance, it outlives a first render that is thrown away.
    if (this.committed === undefined) this.children = [];
  }

  override catchPromise(promise: PromiseLike<unknown>): void {
    this.promises.push(promise);
  }

  /** Renders what has asked to, and commits it. It does nothing until the last commit's effects have run. */
  update(): void {
    for (const instance of this.watched) if (instance.dependencies!.haveChanged) instance.forceRender();
    if (this.isAhead || this.isUnmounted || !this.requests.size) return;
    const requests = [...this.requests];
    this.requests.clear();
    whileUpdating(() => {
      const render = this.renderAll(requests, false);
      if (render.blockedBy.length) this.suspend(render);
      else this.commitRender(render);
    });
  }

  /** As in React, a tree that fails to render is taken off the page. The Ember app around it goes on. */
  renderAll(dirty: Instance[], isTransition: boolean): Render {
    if (DEBUG) hot.willRender?.(this);
    const render = new Render(this, isTransition);
    for (const instance of dirty) if (instance !== this && !instance.isUnmounted) instance.markDirty();
    this.promises = render.blockedBy;
    try {
      this.receive(this.input, render);
      if (render.blockedBy.length && this.retries > MAX_RETRIES) {
        const { name } = render.at;
        throw new Error(`<${name}> called use(promise) with a new promise in each render. Make it once, outside.`);
      }
    } catch (error) {
      const info = describeError(error, render.at);
      if (DEBUG) hot.didFail?.(this);
      render.rollBack();
      render.blockedBy.length = 0;
      render.assign(this as Root, { input: { children: null } });
      this.receive(this.input, render);
      render.add({ apply: () => offerError(error, info, this, true) || this.reportUncaught(error, info) });
    }
    return render;
  }

  private get suspenseAbove(): Instance | undefined {
    let above = this.parent;
    while (above && !above.waitForRoot) above = above.parent;
    return above;
  }

  /** It keeps what it shows. A boundary beyond Ember's templates may show its fallback meanwhile. */
  private suspend(render: Render): void {
    const promise = Promise.race(render.blockedBy).catch(() => {});
    render.rollBack();
    this.suspenseAbove?.waitForRoot!(this, promise);
    this.suspendedOn = promise;
    if (this.isInteractive) void promise.then(Root.retrying(new WeakRef(this), promise));
  }

  /** A promise that never settles must not keep a tree that has gone. */
  private static retrying(kept: WeakRef<Root>, promise: PromiseLike<unknown>): () => void {
    return () => {
      const root = kept.deref();
      if (root?.suspendedOn !== promise) return;
      root.retries++;
      requestRender(root);
    };
  }

  private stopWaiting(): void {
    if (this.suspendedOn) this.suspenseAbove?.waitForRoot!(this);
    this.suspendedOn = undefined;
    this.retries = 0;
  }

  commitRender({ changes, snapshots }: Render): void {
    this.stopWaiting();
    this.isAhead = true;
    noteActivity(this);
    for (const take of snapshots) take();
    const isNew = this.committed === undefined;
    for (const change of changes) change.apply?.();
    if (isNew) this.placeLater();
    if (this.hasRemovals) this.keepingFocus(() => cleanUpBeforeRemovals(this));
    this.hasRemovals = false;
    for (const instance of this.writes.splice(0)) instance.writeDom();
  }

  /** Puts every node in its place, once Glimmer has made those that are its to make. */
  place(): void {
    for (const container of this.assembling.splice(0))
      fillInOrder(container.parentNode, () => container.placeChildren());
    if (!this.placing.length) return;
    this.keepingFocus(() => {
      for (const container of this.placing.splice(0)) container.placeChildren();
    });
  }

  /** The effects are about to run. */
  finishRound(): void {
    this.place();
    this.isAhead = false;
  }

  protected keepingFocus(work: () => void): void {
    const restore = this.isInteractive ? holdFocus() : undefined;
    try {
      work();
    } finally {
      restore?.();
    }
  }

  /** Takes the nodes of what has been unmounted off the page. */
  remove(nodes: Node[]): void {
    removeNodes(nodes);
  }

  /** No boundary took it. Ember's page stays as it is, since the error may have done it no harm. */
  failAfterRender(error: unknown, info: ErrorInfo): void {
    this.reportUncaught(error, info);
  }

  reportUncaught(error: unknown, info: ErrorInfo): void {
    if (!this.isInteractive) throw withComponentStack(error, info);
    report(withComponentStack(error, info));
  }

  reportCaught(error: unknown, info: ErrorInfo): void {
    console.error(withComponentStack(error, info));
  }

  protected override destroy(): void {
    this.stopWaiting();
  }

  override disconnect(phase: Phase): void {
    if (!this.isUnmounted || phase !== 'cleanUpPassive') return;
    this.parent?.nestedRoots!.delete(this);
    // Glimmer has cleared those that were where it expected them.
    removeNodes(childNodesOf(this));
  }
}
