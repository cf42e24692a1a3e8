import type { JsxElement } from '../../elements/element';
import type { Instance } from '../../reconciler/instance';
import { isElement, type Props } from '../../values';
import { OutgoingValues } from '../arguments';
import { YIELD } from '../blocks';
import { type EmberRoot, rootOf } from '../root';
import { write } from '../tracking';
import { AsBlock, ContentInstance } from './content';

const paramsOf = (node: unknown): unknown[] => ((node as JsxElement | undefined)?.props['params'] ?? []) as unknown[];

/** One showing of a block from Ember. */
export class YieldInstance extends ContentInstance {
  /** What the root's template reads: `is.header` for the block, and `p0`, `p1`… for its parameters. */
  override readonly shown: Props = {};
  private readonly outgoing = new OutgoingValues(rootOf(this).owner);

  adapt(node: unknown): Instance | undefined {
    const { props } = this.node as JsxElement;
    const isSame =
      isElement(node) && node.type === YIELD && ['root', 'name'].every((key) => node.props[key] === props[key]);
    return isSame ? this : undefined;
  }

  override apply(): void {
    const { props } = this.node as JsxElement;
    const [params, old] = [paramsOf(this.node), paramsOf(this.committed)];
    if (this.committed === undefined) {
      this.shown['is'] = { [props['name'] as string]: true };
      this.mount(AsBlock, props['root'] as EmberRoot);
    }
    super.apply();
    for (let index = 0; index < Math.max(params.length, old.length); index++) {
      if (params[index] !== old[index])
        write(this.shown, `p${index}`, this.outgoing.convert(`${index}`, params[index]));
    }
  }
}
