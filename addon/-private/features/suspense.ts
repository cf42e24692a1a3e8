import { Fragment, jsx, type JsxElement } from '../elements/element';
import { defineType } from '../reconciler/create';
import { Instance, type Phase } from '../reconciler/instance';
import { GroupInstance } from '../reconciler/instances/group';
import { reconcile, setChildren } from '../reconciler/reconcile';
import type { Render } from '../reconciler/render';
import type { Root } from '../reconciler/root';
import { requestRecovery } from '../reconciler/scheduler';
import { isElement } from '../values';
import { OffscreenInstance } from './offscreen';
import { noteFallbackChange, retryAfter } from './reveal';

/** The children of a boundary. It does the catching, so that a fallback's promise goes to the next boundary. */
class Content extends OffscreenInstance {
  protected readonly disconnects: Phase[] = ['cleanUpLayout'];
  promises: PromiseLike<unknown>[] = [];
  /** Functions that Ember invoked render after the boundary has committed, so they report later. */
  readonly waitingRoots = new Map<Root, PromiseLike<unknown>>();

  adapt(): undefined {}

  protected render({ props }: JsxElement, render: Render): void {
    reconcile(this, props['children'], render);
  }

  override catchPromise(promise: PromiseLike<unknown>): void {
    this.promises.push(promise);
  }

  override waitForRoot(root: Root, promise?: PromiseLike<unknown>): void {
    const wasWaiting = this.waitingRoots.size > 0;
    if (promise) this.waitingRoots.set(root, promise);
    else this.waitingRoots.delete(root);
    if (!this.isUnmounted && wasWaiting !== this.waitingRoots.size > 0) requestRecovery(this.parent!);
  }
}

class SuspenseInstance extends Instance {
  /**
   * As in React, content that has never been shown is not kept while it waits. But an Ember component in it may make a
   * new promise each time that it is created, so the second time it is kept.
   */
  private hasDropped = false;

  override get name(): string {
    return 'Suspense';
  }

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === Suspense ? this : undefined;
  }

  override descend(render: Render): void {
    const [first] = this.children;
    if (first instanceof Content && (first.isDirty || first.hasDirtyBelow))
      this.render(this.node as JsxElement, render);
    else super.descend(render);
  }

  protected render(element: JsxElement, render: Render): void {
    const [first, last] = [this.children[0], this.children.at(-1)];
    let content = first instanceof Content ? first : undefined;
    let fallback = last instanceof Content ? undefined : last;
    const wasWaiting = !!fallback;
    const attempt = content ?? new Content(this);
    const count = render.changes.length;
    const promises: PromiseLike<unknown>[] = (attempt.promises = []);
    attempt.receive(element, render);

    if (!promises.length) {
      content = attempt;
    } else if (render.isTransition && content && !fallback) {
      return void render.blockedBy.push(...promises);
    } else {
      render.rollBack(count);
    }
    if (content?.waitingRoots.size && !content.hasBeenShown && !this.hasDropped) {
      this.hasDropped = true;
      promises.push(...content.waitingRoots.values());
      content = undefined;
    }

    const isWaiting = promises.length > 0 || !!content?.waitingRoots.size;
    fallback = isWaiting ? (fallback ?? new GroupInstance(this, Fragment)) : undefined;
    fallback?.receive(jsx(Fragment, { children: element.props['fallback'] }), render);
    setChildren(this, [content ?? [], fallback ?? []].flat(), render);
    render.add({ apply: () => content?.setHidden(isWaiting) });
    if (isWaiting !== wasWaiting && this.root.isInteractive) render.add({ apply: noteFallbackChange });
    retryAfter(this, promises);
  }
}

export const Suspense: symbol = /* @__PURE__ */ defineType(
  /* @__PURE__ */ Symbol.for('react.suspense'),
  SuspenseInstance,
);
