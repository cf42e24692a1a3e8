import type { JsxElement } from '../elements/element';
import { defineType } from '../reconciler/create';
import type { Instance, Phase } from '../reconciler/instance';
import { reconcile } from '../reconciler/reconcile';
import type { Render } from '../reconciler/render';
import { isElement } from '../values';
import { OffscreenInstance } from './offscreen';
import { retryAfter } from './reveal';

const hides = (node: unknown): boolean => (node as JsxElement).props['mode'] === 'hidden';

class ActivityInstance extends OffscreenInstance {
  protected readonly disconnects: Phase[] = ['cleanUpLayout', 'cleanUpPassive'];

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === Activity ? this : undefined;
  }

  protected render({ props }: JsxElement, render: Render): void {
    // As in React, the server sends nothing for it.
    if (this.root.isInteractive || !hides(this.node))
      this.renderContent(render, () => reconcile(this, props['children'], render));
    render.add({ apply: () => this.setHidden(hides(this.node)) });
  }

  override descend(render: Render): void {
    this.renderContent(render, () => super.descend(render));
  }

  /** While it is hidden, what waits for a promise needs no fallback, and holds nothing else up. */
  private renderContent(render: Render, work: () => void): void {
    const promises: PromiseLike<unknown>[] = [];
    const count = render.changes.length;
    const { children } = this;
    this.catchPromise = hides(this.node) ? (promise) => promises.push(promise) : undefined;
    work();
    if (!promises.length) return;
    render.rollBack(count);
    this.children = children;
    retryAfter(this, promises);
  }
}

export const Activity: symbol = /* @__PURE__ */ defineType(
  /* @__PURE__ */ Symbol.for('react.activity'),
  ActivityInstance,
);
