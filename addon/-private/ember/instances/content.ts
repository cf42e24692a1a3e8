// What Glimmer renders within the parent element itself, since its nodes may change: a component, a block or a value.
import { precompileTemplate } from '@ember/template-compilation';
import { removeNodes } from '../../reconciler/container';
import { Instance } from '../../reconciler/instance';
import type { Render } from '../../reconciler/render';
import { instancesAround } from '../enclosing';
import { type Bounds, defineView, type View, withView } from '../glimmer';
import { NodeRange } from '../node-range';
import type { Remote } from '../remotes';
import { type EmberRoot, rootOf } from '../root';
import { touch } from '../tracking';

const InParent = defineView(
  'JsxInParent',
  precompileTemplate(
    `{{~#if this.target~}}
      {{~#in-element this.target insertBefore=null~}}
        <this.view ...attributes as |block|>{{yield block}}</this.view>
      {{~/in-element~}}
    {{~/if~}}`,
    { strictMode: true },
  ),
);

/** How `shown` is rendered. */
export const AsContent = defineView('JsxContent', precompileTemplate('{{this.shown}}', { strictMode: true }));
export const WithAttributes = defineView(
  'JsxContent',
  precompileTemplate('<this.shown ...attributes />', { strictMode: true }),
);
export const AsBlock = defineView('JsxBlock', precompileTemplate('{{yield this.shown}}', { strictMode: true }));

class Placement implements Remote {
  readonly content: object;
  private parent: Node | null | undefined;

  constructor(
    private readonly instance: ContentInstance,
    readonly view: object,
    readonly renderedBy: EmberRoot,
  ) {
    this.content = withView(InParent, rootOf(instance).owner, this);
  }

  get target(): Node | null | undefined {
    const { waiting } = this.renderedBy.remotes;
    waiting.delete(this);
    if (this.instance.isUnmounted) return undefined;
    if (this.parent) return this.parent;
    this.renderedBy.placeElements();
    this.parent = this.instance.container.parentNode;
    if (!this.parent) waiting.add(this);
    return this.parent;
  }
}

export abstract class ContentInstance extends Instance implements View {
  shown: unknown;
  private placement: Placement | undefined;
  private range: NodeRange | undefined;
  private returnNodes: (() => void) | undefined;

  /** `renderedBy` is the root whose template has the block, or the attributes. */
  protected mount(view: object, renderedBy = rootOf(this)): void {
    this.placement = new Placement(this, withView(view, rootOf(this).owner, this), renderedBy);
    renderedBy.remotes.set('contents', this.placement, true);
  }

  get isEmberContent(): boolean {
    return true;
  }

  protected render(_node: unknown, _render: Render): void {}

  override get hasNodes(): boolean {
    return true;
  }

  override addNodes(nodes: Node[]): void {
    this.range?.addNodes(nodes);
  }

  enter(): void {
    instancesAround(this.placement!.renderedBy.environment!).push(this);
    this.returnNodes = this.range?.gather();
  }

  leave(bounds: Bounds): void {
    const { renderedBy } = this.placement!;
    instancesAround(renderedBy.environment!).pop();
    if (!this.range) {
      this.range = new NodeRange(bounds, renderedBy.isInteractive);
      this.needsPlacing = true;
      this.container.placeLater(renderedBy.assembling);
    }
    this.range.record();
    this.returnNodes?.();
    // It may be within something hidden, which has to hide its new nodes.
    this.markWorkBelow();
  }

  protected override destroy(): void {
    const { placement, range } = this;
    if (!placement) return;
    rootOf(this).isRemovingContent = true;
    placement.renderedBy.remotes.waiting.delete(placement);
    placement.renderedBy.remotes.set('contents', placement, false);
    // Glimmer may be halfway through the list, and must not update what is no longer on the page.
    touch(placement, 'target');
    // Glimmer clears it later, by walking from its first node to its last.
    if (range && !range.isWhole) removeNodes(range.nodes);
  }
}
