import type { JsxElement } from '../../elements/element';
import { write } from '../../glimmer';
import { isElement } from '../../values';
import { YIELD } from '../blocks';
import { placeholder } from '../guests';
import { Handover } from '../handover';
import { Instance, type Leaf } from '../instance';
import type { Root } from '../root';

/** One showing of a block from Ember. */
export class YieldInstance extends Instance implements Leaf {
  readonly content: object;
  /** What the root's template reads: `is.header` for the block, and `p0`, `p1`… for its parameters. */
  private readonly fields: object;
  private readonly handover = new Handover(this.root.owner);

  constructor(parent: Instance, { props }: JsxElement) {
    super(parent);
    this.fields = { is: { [props['name'] as string]: true } };
    this.content = placeholder((props['root'] as Root).blockGuests, this, this.fields);
  }

  adapt(node: unknown): Instance | undefined {
    const { props } = this.node as JsxElement;
    const isSame =
      isElement(node) && node.type === YIELD && ['root', 'name'].every((key) => node.props[key] === props[key]);
    return isSame ? this : undefined;
  }

  protected render({ props }: JsxElement, previous: JsxElement | undefined): void {
    const [params, old] = [props, previous?.props].map((each) => (each?.['params'] ?? []) as unknown[]);
    for (let index = 0; index < Math.max(params!.length, old!.length); index++) {
      if (params![index] !== old![index])
        write(this.fields, `p${index}`, this.handover.give(`${index}`, params![index]));
    }
  }

  override addLeaves(leaves: Leaf[]): void {
    leaves.push(this);
  }
}
