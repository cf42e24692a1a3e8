import { Fragment } from '../../elements/element';
import { isElement, isList } from '../../values';
import { Instance } from '../instance';
import { reconcile } from '../reconcile';

/** An array or a fragment among other children. Its keys are its own. */
export class GroupInstance extends Instance {
  adapt(node: unknown): Instance | undefined {
    return (isElement(node) ? node.type === Fragment : isList(node)) ? this : undefined;
  }

  protected render(node: unknown): void {
    reconcile(this, isElement(node) ? node.props['children'] : node);
  }
}
