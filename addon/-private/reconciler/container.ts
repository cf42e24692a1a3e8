// Putting nodes in their place. Other code may have moved or removed any of them, so nothing here counts on them.
import { Instance } from './instance';
import type { Root } from './root';

export function nodesOf(instance: Instance): Node[] {
  const nodes: Node[] = [];
  instance.addNodes(nodes);
  return nodes;
}

export function childNodesOf({ children }: Instance): Node[] {
  const nodes: Node[] = [];
  for (const child of children) child.addNodes(nodes);
  return nodes;
}

export function removeNodes(nodes: Node[]): void {
  for (const node of nodes) node.parentNode?.removeChild(node);
}

/** An instance whose children's nodes are siblings in one parent, however deep in functions and arrays they are. */
export abstract class Container extends Instance {
  /** None of its children's nodes is in place yet. */
  protected isEmpty = true;
  private isWaiting = false;

  /** Nothing, until Glimmer has rendered it. */
  abstract get parentNode(): Node | null | undefined;

  /** What follows its children, where they do not come last. */
  get end(): Node | null {
    return null;
  }

  /** Where the handlers of its children's elements are called along with its own. Nothing, if they are not. */
  sharedElement(): Element | undefined {
    return undefined;
  }

  override get container(): Container {
    return this;
  }

  /** Has the children placed once Glimmer has made those that are its to make. */
  placeLater(queue: Root['placing' | 'assembling'] = this.root.placing): void {
    if (!this.isWaiting) queue.push(this);
    this.isWaiting = true;
  }

  /** Puts each child that needs it before the next one that stays where it is. */
  placeChildren(): void {
    const { parentNode: parent, isEmpty } = this;
    this.isWaiting = false;
    if (!parent || this.isUnmounted) return;
    this.isEmpty = false;
    const moving: Node[] = [];
    const insertBefore = (next: Node | null) => {
      for (const node of moving) void (next ? parent.insertBefore(node, next) : parent.appendChild(node));
      moving.length = 0;
    };
    const visit = ({ children }: Instance, isMoved: boolean) => {
      for (const child of children) {
        const moves = isMoved || child.needsPlacing;
        child.needsPlacing = false;
        if (!child.hasNodes) {
          visit(child, moves);
        } else if (moves) {
          child.addNodes(moving);
        } else if (moving.length) {
          const next = nodesOf(child).find((node) => node.parentNode === parent);
          if (next) insertBefore(next);
        }
      }
    };
    visit(this, isEmpty);
    insertBefore(this.end);
  }
}
