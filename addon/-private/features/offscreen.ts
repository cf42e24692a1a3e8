// Content that can be hidden, and keeps its state and its DOM meanwhile.
import { childNodesOf } from '../reconciler/container';
import { Instance, type Phase, type Step } from '../reconciler/instance';
import { PortalInstance } from '../reconciler/instances/portal';
import type { Render } from '../reconciler/render';

function forEachBelow(instance: Instance, visit: (below: Instance) => void): void {
  for (const child of [...instance.children, ...(instance.nestedRoots ?? [])]) {
    visit(child);
    forEachBelow(child, visit);
  }
}

/** Each node that is hidden: what it showed, and who hides it. One may be within several boundaries. */
const hiddenNodes = new WeakMap<Node, { shown: string; by: Set<object> }>();

function hide(node: Node, by: object): void {
  const { style } = node as HTMLElement;
  if (!style && node.nodeType !== Node.TEXT_NODE) return;
  const entry = hiddenNodes.get(node) ?? { shown: '', by: new Set() };
  hiddenNodes.set(node, entry);
  // An update may have written to it since it was last hidden.
  if (!style) {
    entry.shown = node.nodeValue || entry.shown;
    node.nodeValue = '';
  } else if (!entry.by.size || style.getPropertyPriority('display') !== 'important') {
    entry.shown = style.display;
    style.setProperty('display', 'none', 'important');
  }
  entry.by.add(by);
}

function reveal(node: Node, by: object): void {
  const { style } = node as HTMLElement;
  const entry = hiddenNodes.get(node);
  if (!entry?.by.delete(by) || entry.by.size) return;
  hiddenNodes.delete(node);
  if (!style) node.nodeValue ||= entry.shown;
  else if (style.getPropertyPriority('display') === 'important') style.display = entry.shown;
}

export abstract class OffscreenInstance extends Instance {
  /** As of the last commit. */
  protected isHidden = false;
  private isConnected: Partial<Record<Phase, boolean>> = {};
  private hidden = new Set<Node>();

  /** The phases of cleaning up that hiding it runs. */
  protected abstract readonly disconnects: Phase[];

  setHidden(isHidden: boolean): void {
    if (isHidden === this.isHidden) return;
    this.isHidden = isHidden;
    this.markWork();
    // The effects that were undone, or that never ran, are due.
    if (!isHidden) forEachBelow(this, (below) => below.commit && below.markWork());
  }

  override descend(render: Render): void {
    super.descend(render);
    render.add({ apply: () => this.markWorkBelow() });
  }

  override apply(): void {
    super.apply();
    this.markWork();
  }

  override addSteps(steps: Step[]): void {
    if (!this.isHidden) return super.addSteps(steps);
    if (!this.hasWorkBelow) return;
    // Whatever has changed within it has to be hidden again.
    this.hasWork = true;
    const start = steps.length;
    super.addSteps(steps);
    for (const step of steps.slice(start)) step.isHidden = true;
  }

  override finishDom(): void {
    if (!this.root.isInteractive) return;
    const nodes = this.isHidden ? childNodesOf(this) : [];
    if (this.isHidden)
      forEachBelow(this, (below) => below instanceof PortalInstance && nodes.push(...childNodesOf(below)));
    const before = this.hidden;
    this.hidden = new Set(nodes);
    for (const node of before) if (!this.hidden.has(node)) reveal(node, this);
    for (const node of nodes) hide(node, this);
  }

  override commit(phase: Phase, isHidden = false): void {
    if (!this.disconnects.includes(phase)) return;
    if (this.isHidden && this.isConnected[phase]) forEachBelow(this, (below) => below.disconnect?.(phase));
    if (this.isHidden || !isHidden) this.isConnected[phase] = !this.isHidden;
  }

  /** Whether its effects have ever run. */
  get hasBeenShown(): boolean {
    return 'cleanUpLayout' in this.isConnected;
  }
}
