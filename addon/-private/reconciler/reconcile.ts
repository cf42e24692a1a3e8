// React's matching of children: by key or else by position, and then by type.
import { DEBUG } from '@glimmer/env';
import { Fragment, jsx } from '../elements/element';
import { CONTEXT, type Context, internal } from '../elements/types';
import { checkKeys } from '../features/warnings';
import { use } from '../hooks/use';
import { isBlock, isElement, isJsx, isList, isNothing, isThenable, type Props } from '../values';
import { hot } from './hot';
import { type Instance, NO_CHILDREN } from './instance';
import type { Change, Render } from './render';

/** A promise or a context as a child shows its value. */
const Usable = internal(({ usable }: Props): unknown => use(usable as Context));

function nodeOf(child: unknown): unknown {
  if (typeof child === 'string' || isElement(child)) return child;
  if (isBlock(child)) return child();
  return isThenable(child) || (child as Context).$$typeof === CONTEXT ? jsx(Usable, { usable: child }) : child;
}

const idOf = (node: unknown, index: number): string | number => (isJsx(node) ? (node.key ?? index) : index);

function listOf(parent: Instance, written: unknown, render: Render): unknown[] {
  // Wrapping everything in a fragment changes nothing.
  const isWrapped = isElement(written) && written.type === Fragment && written.key === null;
  const children = isWrapped ? written.props['children'] : written;
  if (!isElement(children) && isList(children)) {
    const list = Array.isArray(children) ? children : [...children];
    if (DEBUG) checkKeys(parent, list);
    return list;
  }
  // A lone element is matched with the first child that has no key, wherever that stood.
  const first = parent.children.length && isJsx(children) && parent.children.find(({ id }) => typeof id === 'number');
  if (first && first.id) render.assign(first, { id: 0 });
  return [children];
}

class ChildrenChange implements Change {
  constructor(
    private readonly parent: Instance,
    private readonly previous: readonly Instance[],
    private readonly placed: Instance[],
    private readonly removed: readonly Instance[],
  ) {}

  apply(): void {
    for (const child of this.removed) this.parent.removeChild(child);
    for (const child of this.placed) child.needsPlacing = true;
    if (this.placed.length) this.parent.container.placeLater();
  }

  revert(): void {
    this.parent.children = this.previous;
  }
}

/** As in React, a child stays where it is unless one that came after it now comes before it. */
export function setChildren(parent: Instance, next: readonly Instance[], render: Render): void {
  const old = parent.children;
  parent.children = next;
  // A new parent is placed with all that it holds.
  if (parent.committed === undefined) return;
  let same = 0;
  while (same < old.length && old[same] === next[same]) same++;
  if (same === old.length && same === next.length) return;
  if (same === next.length) return render.add(new ChildrenChange(parent, old, [], old.slice(same)));

  const positions = new Map<Instance, number>();
  for (let index = same; index < old.length; index++) positions.set(old[index]!, index);
  const placed: Instance[] = [];
  let last = -1;
  for (const child of next.slice(same)) {
    const position = positions.get(child);
    if (position === undefined || position < last) placed.push(child);
    else last = position;
    positions.delete(child);
  }
  render.add(new ChildrenChange(parent, old, placed, [...positions.keys()]));
}

export function reconcile(parent: Instance, children: unknown, render: Render): void {
  const old = parent.children;
  // Most have one child, which is as it was.
  if (old.length === 1 && isElement(children) && children.type !== Fragment && old[0]!.id === (children.key ?? 0)) {
    render.at = parent;
    const kept = old[0]!.adapt(children);
    if (kept) return kept.receive(children, render);
  }
  if (isNothing(children)) return old.length ? setChildren(parent, NO_CHILDREN, render) : undefined;
  const written = listOf(parent, children, render);
  // While the children come as they were, there is no need for a new list.
  let next: Instance[] | undefined;
  let count = 0;
  // While they come in their old order, `matched` counts them. After that, `unmatched` has the rest.
  let matched = 0;
  let unmatched: Map<string | number, Instance> | undefined;

  for (let index = 0; index < written.length; index++) {
    if (isNothing(written[index])) continue;
    const node = nodeOf(written[index]);
    const id = idOf(node, index);
    let match = old[matched];
    if (match && (unmatched || match.id !== id)) {
      unmatched ??= new Map(old.slice(matched).map((child) => [child.id, child]));
      match = unmatched.get(id);
      unmatched.delete(id);
    } else if (match) {
      matched++;
    }
    render.at = parent;
    const child =
      match?.adapt(node) ||
      (DEBUG && hot.instanceFor?.(parent, node, match, render)) ||
      parent.root.createInstance(parent, node);
    child.id = id;
    if (child !== old[count]) next ??= old.slice(0, count);
    next?.push(child);
    count++;
    child.receive(node, render);
  }
  if (next || count < old.length) setChildren(parent, next ?? old.slice(0, count), render);
}
