import type { Instance } from '../../reconciler/instance';
import { isJsx, isList, isText } from '../../values';
import { isComponent } from '../glimmer';
import { write } from '../tracking';
import { AsContent, ContentInstance } from './content';

/** A component, an `htmlSafe` string, a DOM node, or anything with a text of its own. */
export function isEmberValue(node: unknown): boolean {
  if (isText(node) || isJsx(node) || isList(node)) return false;
  if (typeof node !== 'object' || isComponent(node)) return true;
  return 'toHTML' in node! || 'nodeType' in node! || (!!node!.toString && node!.toString !== Object.prototype.toString);
}

export class ValueInstance extends ContentInstance {
  adapt(node: unknown): Instance | undefined {
    // Ember 3.28 does not notice one component taking the place of another.
    return node === this.node || (isEmberValue(node) && !isComponent(node)) ? this : undefined;
  }

  override apply(): void {
    const { node } = this;
    if (this.committed === undefined) this.mount(AsContent);
    super.apply();
    // React shows nothing for a function or a symbol.
    write(this as ValueInstance, 'shown', typeof node === 'object' || isComponent(node) ? node : '');
  }
}
