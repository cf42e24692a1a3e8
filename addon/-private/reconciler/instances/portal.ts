import { listenAround } from '../../dom/events/listen';
import { linkPortal, type PortalLink } from '../../dom/events/sources';
import { contextOf } from '../../dom/namespaces';
import type { JsxElement } from '../../elements/element';
import { isJsx, PORTAL } from '../../values';
import { childNodesOf, Container } from '../container';
import type { Instance, Phase } from '../instance';
import { reconcile } from '../reconcile';
import type { Render } from '../render';

export class PortalInstance extends Container implements PortalLink {
  private unlink: (() => void) | undefined;

  constructor(
    parent: Instance,
    private readonly target: Element,
  ) {
    super(parent);
    this.context = contextOf(target);
  }

  get parentNode(): Node {
    return this.target;
  }

  adapt(node: unknown): Instance | undefined {
    return isJsx(node) && node.type === PORTAL && node.props['target'] === this.target ? this : undefined;
  }

  protected render({ props }: JsxElement, render: Render): void {
    reconcile(this, props['children'], render);
    // As in React, a portal within it is filled first.
    render.add({ apply: () => this.open() });
  }

  private open(): void {
    if (this.root.isInteractive) listenAround(this.target);
    if (this.unlink) return;
    this.unlink = linkPortal(this.target, this);
    this.placeLater();
  }

  /** None of them is where it stands. */
  override get hasNodes(): boolean {
    return true;
  }

  override addNodes(): void {}

  holds(node: Node): boolean {
    return childNodesOf(this).includes(node);
  }

  origin(): Node | undefined {
    const { container } = this.parent!;
    if (container instanceof PortalInstance) return container.origin();
    // The end of a root is among the nodes of whatever holds that root, which may be another portal.
    return container.end ?? container.parentNode ?? undefined;
  }

  override unmount(phase: Phase): void {
    const nodes = this.isUnmounted ? [] : childNodesOf(this);
    super.unmount(phase);
    this.unlink?.();
    this.root.remove(nodes);
  }
}
