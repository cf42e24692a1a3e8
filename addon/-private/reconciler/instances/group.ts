import { Fragment } from '../../elements/element';
import { isElement, isList } from '../../values';
import { Instance } from '../instance';
import { reconcile } from '../reconcile';
import type { Render } from '../render';

/** An array or a fragment among other children, or a type that only renders its children. Its keys are its own. */
export class GroupInstance extends Instance {
  constructor(
    parent: Instance,
    private readonly type: unknown,
  ) {
    super(parent);
  }

  adapt(node: unknown): Instance | undefined {
    return (isElement(node) ? node.type : isList(node) && Fragment) === this.type ? this : undefined;
  }

  protected render(node: unknown, render: Render): void {
    reconcile(this, isElement(node) ? node.props['children'] : node, render);
  }
}
