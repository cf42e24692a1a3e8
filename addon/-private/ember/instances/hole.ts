import { DEBUG } from '@glimmer/env';
import { contextWithin, type DomContext } from '../../dom/namespaces';
import { markWrittenOut } from '../../elements/written-out';
import { Container } from '../../reconciler/container';
import { reconcile } from '../../reconciler/reconcile';
import type { Render } from '../../reconciler/render';
import type { Hole, Part } from '../shape';
import type { ShapedInstance } from './shaped';

const contextIn = (part: Part | undefined, outer: DomContext): DomContext =>
  part ? contextWithin(contextIn(part.parent, outer), part.tag) : outer;

/** A hole of a shape that has held more than text. Glimmer shows an empty text there, and its children go before that. */
export class HoleInstance extends Container {
  private anchor: Text | undefined = undefined;

  constructor(
    private readonly shaped: ShapedInstance,
    readonly hole: Hole,
  ) {
    super(shaped);
    this.context = contextIn(hole.part, shaped.context);
  }

  get parentNode(): Element | undefined {
    return this.shaped.elements?.[this.hole.part.index];
  }

  override get end(): Node | null {
    const end = this.anchor ?? this.shaped.comments?.[this.hole.slot];
    return end?.parentNode === this.parentNode ? end! : null;
  }

  override sharedElement(): Element | undefined {
    return this.shaped.outermostElement();
  }

  adapt(): undefined {}

  /** As in React, an array is read again even if it is the same one. */
  show(value: unknown, render: Render): void {
    const children = [value];
    if (DEBUG) markWrittenOut(children);
    this.receive(children, render);
  }

  protected render(children: unknown[], render: Render): void {
    reconcile(this, this.hole.isOnlyChild ? children[0] : children, render);
  }

  override apply(): void {
    const { shaped, hole } = this;
    const isNew = this.committed === undefined;
    super.apply();
    if (!isNew) return;
    if (!hole.isOnlyChild && !hole.isBlock) this.anchor = this.context.document.createTextNode('');
    if (!hole.isBlock) shaped.set(hole.field, this.anchor ?? '');
    if (shaped.elements) this.placeLater();
  }
}
