// From the fast path to the general one, when a shape meets other JSX of the same tag. React keeps the element then,
// so the state below it, and each element that can have state of its own, must survive the change of template.
import type { JsxElement } from '../../elements/element';
import { isHole, isPart, type Part } from '../../elements/shape';
import { isNothing } from '../../values';
import type { Instance, Leaf } from '../instance';
import { HostInstance } from './host';
import type { ShapedInstance } from './shaped';
import { ValueInstance } from './value';

function textAt(index: number, text: unknown, parent: Instance): Instance {
  const instance = new ValueInstance(parent);
  instance.id = index;
  instance.receive(text);
  return instance;
}

function hostFor(shaped: ShapedInstance, part: Part, node: JsxElement, parent: Instance, leaf?: Leaf): HostInstance {
  const host = new HostInstance(parent, node);
  const childNodes = part.children.length > 1 ? (node.props['children'] as unknown[]) : [node.props['children']];
  const children = part.children.flatMap((child, index): readonly Instance[] => {
    if (isPart(child))
      return [Object.assign(hostFor(shaped, child, childNodes[index] as JsxElement, host), { id: index })];
    const hole = isHole(child) ? shaped.holes[child.slot] : undefined;
    if (!hole) return isNothing(childNodes[index]) ? [] : [textAt(index, childNodes[index], host)];
    hole.removedChildren?.forEach((removed) => host.removeChild(removed));
    return hole.children.map((inner) => {
      inner.parent = host;
      if (!hole.hole.isOnlyChild && typeof inner.id === 'number') inner.id = index;
      if (inner.hasWorkBelow) host.markWorkBelow();
      return inner.salvage(true);
    });
  });
  // It has yet to render, which gives the DOM its props.
  Object.assign(host, { node, children, isDirty: true });
  host.leavesChanged();
  const element = shaped.bindings[shaped.shape.parts.indexOf(part)]?.element;
  if (element) host.adopt(element, node.props, leaf);
  return host;
}

/**
 * `leaf` is the shape's own, where its list stays: that leaf must go on to show the element,
 * or Glimmer would remove the element along with it.
 */
export function toGeneral(shaped: ShapedInstance, leaf?: Leaf): HostInstance {
  const node = shaped.node as JsxElement;
  const host = hostFor(shaped, shaped.shape.parts[0]!, node, shaped.parent!, leaf);
  host.id = shaped.id;
  shaped.release();
  if (!leaf) host.markDirty();
  return host;
}
