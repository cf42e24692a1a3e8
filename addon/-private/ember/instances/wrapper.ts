// A JSX template that always shows its children. They are rendered along with the function that gave them, and not
// later, when Glimmer comes to the block. So boundaries and transitions above the template hear of them in time.
import { jsx, type JsxElement } from '../../elements/element';
import { internal } from '../../elements/types';
import { Container } from '../../reconciler/container';
import { type Instance, NO_CHILDREN, type Phase, type Step } from '../../reconciler/instance';
import { reconcile } from '../../reconciler/reconcile';
import type { Render } from '../../reconciler/render';
import { isBlock, type Props } from '../../values';
import { type Bounds, isComponent, type View, withView } from '../glimmer';
import { Marker } from '../marker';
import { rootOf } from '../root';
import { EmberComponentInstance } from './component';

/** A function stands for a block, as it does for any of Ember's components. */
const JsxBlock = internal(({ children }: Props): unknown => (children as () => unknown)());

/** The template's block is a comment, and the children go before that. */
export class Slot extends Container implements View {
  marker: Node | undefined;

  get parentNode(): Node | null | undefined {
    return this.marker?.parentNode;
  }

  override get end(): Node | null {
    return this.marker ?? null;
  }

  adapt(): undefined {}

  protected render({ props: { children } }: JsxElement, render: Render): void {
    const isFunction = typeof children === 'function' && !isBlock(children) && !isComponent(children);
    reconcile(this, isFunction ? jsx(JsxBlock, { children }) : children, render);
  }

  leave(bounds: Bounds): void {
    if (this.marker) return;
    this.marker = bounds.firstNode();
    // Its effects take their turn among those of the functions that the template invokes.
    (this.parent!.nestedRoots ??= new Set()).add(this);
    this.placeLater(this.root.assembling);
    rootOf(this).placeElements(true);
  }
}

export class WrapperInstance extends EmberComponentInstance {
  private readonly slot: Slot = new Slot(this);

  constructor(parent: Instance, type: object, element: JsxElement) {
    super(parent, type, element);
    this.children = [this.slot];
    this.view.blocks['default'] = withView(Marker, rootOf(this).owner, this.slot);
  }

  override get isEmberContent(): boolean {
    return false;
  }

  protected override render(element: JsxElement, render: Render): void {
    this.slot.receive(element, render);
  }

  override addStepsBelow(steps: Step[]): void {
    if (!this.slot.marker) this.slot.addSteps(steps);
    this.nestedRoots?.forEach((below) => below.addSteps(steps));
  }

  override unmount(phase: Phase): void {
    if (this.slot.marker) this.children = NO_CHILDREN;
    super.unmount(phase);
  }
}
