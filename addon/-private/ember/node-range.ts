// The outermost nodes of something that Glimmer renders. Glimmer counts on finding them side by side, in their parent.
import { childNodesOf } from '../reconciler/container';
import type { Root } from '../reconciler/root';
import type { Bounds } from './glimmer';

/** Each root, by the comment that it starts with. What lies between that and its end is the root's own affair. */
export const rootsByStart = new WeakMap<Node, Root>();

/** FastBoot marks each `{{#in-element}}` for rehydration, which must not take this one for its own. */
function removeMarker(first: Node): void {
  let node = first.previousSibling;
  while (node?.nodeType === 8 && node.nodeValue) node = node.previousSibling;
  if (node?.nodeName === 'SCRIPT' && (node as Element).getAttribute('glmr')) node.parentNode!.removeChild(node);
}

export class NodeRange {
  /** As Glimmer last left them. */
  nodes: Node[] = [];
  private readonly parent: Node;

  constructor(
    private readonly bounds: Bounds,
    isInteractive: boolean,
  ) {
    this.parent = bounds.parentElement();
    if (!isInteractive) removeMarker(bounds.firstNode());
  }

  record(): void {
    const last = this.bounds.lastNode();
    this.nodes = [];
    for (
      let node: Node | null = this.bounds.firstNode();
      node;
      node = rootsByStart.get(node)?.end ?? node.nextSibling
    ) {
      this.nodes.push(node);
      if (node === last) break;
    }
  }

  addNodes(nodes: Node[]): void {
    for (const node of this.nodes) {
      const root = rootsByStart.get(node);
      nodes.push(node);
      if (root) for (const inner of childNodesOf(root)) nodes.push(inner);
    }
  }

  /** Whether other code has left them as they were. */
  get isWhole(): boolean {
    return this.nodes.every((node, index, { length }) => {
      const isInOrder = index === length - 1 || rootsByStart.has(node) || node.nextSibling === this.nodes[index + 1];
      return isInOrder && node.parentNode === this.parent;
    });
  }

  /** Brings them back together for an update, if they are not. Returns what puts them where the other code had them. */
  gather(): (() => void) | undefined {
    if (this.isWhole) return undefined;
    const { parent } = this;
    const all: Node[] = [];
    this.addNodes(all);
    const places = all.map((node) => ({ node, parent: node.parentNode, next: node.nextSibling }));
    let next = all.find((node) => node.parentNode === parent) ?? null;
    while (next && all.includes(next)) next = next.nextSibling;
    for (const node of all) parent.insertBefore(node, next);
    return () => {
      for (const { node, parent: away, next: following } of places.reverse()) {
        if (node.parentNode !== parent) continue;
        if (!away) parent.removeChild(node);
        else if (following?.parentNode === away || away !== parent || !following)
          away.insertBefore(node, following?.parentNode === away ? following : null);
      }
    };
  }
}
