import { precompileTemplate } from '@ember/template-compilation';
import { type JsxElement, PORTAL } from '../../elements/element';
import { defineView, withView } from '../../glimmer';
import { isElement } from '../../values';
import type { Instance, Leaf } from '../instance';
import { Place } from '../place';

// Glimmer clears a portal later, from its first node on. The comment keeps it from taking a node that has moved on.
const Portal = defineView(
  'JsxPortal',
  precompileTemplate(
    '{{#in-element this.target insertBefore=null}}<!---->{{#each this.place.leaves key="@identity" as |leaf|}}{{leaf.content}}{{/each}}{{/in-element}}',
    { strictMode: true },
  ),
);

/** Shows a place's children at the end of an element, or with `replaces` in place of what it holds. */
export function portalLeaf(place: Place, target: Element, replaces = false): Leaf {
  const enter = () => {
    if (replaces) target.replaceChildren();
    replaces = false;
  };
  return { content: withView(Portal, place.root.owner, { place, target, enter }) };
}

export class PortalInstance extends Place {
  private readonly target: Element;
  private readonly leaf: Leaf;

  constructor(parent: Instance, { props }: JsxElement) {
    super(parent);
    this.target = props['target'] as Element;
    this.leaf = portalLeaf(this, this.target);
  }

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === PORTAL && node.props['target'] === this.target ? this : undefined;
  }

  protected render({ props }: JsxElement): void {
    this.showChildren(props['children']);
  }

  override addLeaves(leaves: Leaf[]): void {
    leaves.push(this.leaf);
  }

  /** Its old DOM must be whole when Glimmer comes to clear it. */
  override salvage(): Instance {
    return super.salvage(false);
  }
}
