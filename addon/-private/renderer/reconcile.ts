// React's matching of children: by key or else by position, and then by type.
import { Fragment } from '../elements/element';
import { isBlock, isElement, isList, isNothing } from '../values';
import type { Instance } from './instance';

const idOf = (node: unknown, index: number): string | number => (isElement(node) ? (node.key ?? index) : index);

function nodesOf(parent: Instance, written: unknown): unknown[] {
  // Wrapping everything in a fragment changes nothing.
  const isWrapped = isElement(written) && written.type === Fragment && written.key === null;
  const children = isWrapped ? written.props['children'] : written;
  if (isList(children)) return Array.isArray(children) ? children : [...children];
  // A lone element is matched with the first child that has no key, wherever that stood.
  const first = isElement(children) && parent.children.find(({ id }) => typeof id === 'number');
  if (first) first.id = 0;
  return [children];
}

export function reconcile(parent: Instance, children: unknown): void {
  const old = parent.children;
  const nodes = nodesOf(parent, children);
  const next: Instance[] = [];
  // While the children come in their old order, `matched` counts them. After that, `unmatched` has the rest.
  let matched = 0;
  let unmatched: Map<string | number, Instance> | undefined;
  let replaced: Set<Instance> | undefined;
  let hasChanged = false;

  for (let index = 0; index < nodes.length; index++) {
    const written = nodes[index];
    if (isNothing(written)) continue;
    const node = isBlock(written) ? written() : written;
    const id = idOf(node, index);
    let match = old[matched];
    if (match && (unmatched || match.id !== id)) {
      unmatched ??= new Map(old.slice(matched).map((child) => [child.id, child]));
      match = unmatched.get(id);
      unmatched.delete(id);
    } else if (match) {
      matched++;
    }
    const kept = match?.adapt(node);
    if (kept && kept !== match) (replaced ??= new Set()).add(match!);
    const instance = kept ?? parent.root.createInstance(parent, node);
    hasChanged ||= instance !== old[next.length];
    instance.id = id;
    next.push(instance);
    instance.receive(node);
  }

  if (!hasChanged && next.length === old.length) return;
  parent.children = next;
  parent.leavesChanged();
  if (!old.length) return;
  const staying = new Set(next);
  for (const child of old) if (!staying.has(child) && !replaced?.has(child)) parent.removeChild(child);
}
