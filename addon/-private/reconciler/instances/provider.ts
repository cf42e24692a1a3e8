import type { JsxElement } from '../../elements/element';
import type { Context } from '../../elements/types';
import { isElement } from '../../values';
import { Instance } from '../instance';
import { reconcile } from '../reconcile';
import type { Render } from '../render';
import { requestRender } from '../scheduler';

export class ProviderInstance extends Instance {
  readonly consumers = new Set<Instance>();

  constructor(
    parent: Instance,
    private readonly provides: Context,
  ) {
    super(parent);
  }

  static above({ parent }: Instance, context: Context): ProviderInstance | undefined {
    let above = parent;
    while (above && (above as ProviderInstance).provides !== context) above = above.parent;
    return above as ProviderInstance | undefined;
  }

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === this.provides ? this : undefined;
  }

  protected render({ props }: JsxElement, render: Render, previous: JsxElement | undefined): void {
    if (previous && !Object.is(previous.props['value'], props['value'])) {
      // They are below it, so this render reaches them. Those in another root follow once it is committed.
      for (const consumer of this.consumers) {
        if (consumer.root === this.root) consumer.markDirty(this);
        else render.add({ apply: () => requestRender(consumer) });
      }
    }
    reconcile(this, props['children'], render);
  }
}
