// A shape meets other JSX of the same tag. React keeps the element then, and two templates cannot share one. So direct
// instances take over the shape's elements. Nothing changes on the page, so this need not be undone with a render.
import type { JsxElement } from '../../elements/element';
import { nodesOf, removeNodes } from '../../reconciler/container';
import type { Instance } from '../../reconciler/instance';
import { HostInstance } from '../../reconciler/instances/host';
import { TextInstance } from '../../reconciler/instances/text';
import { isNothing, isText } from '../../values';
import { isHole, isPart, type Part } from '../shape';
import type { HoleInstance } from './hole';
import type { ShapedInstance } from './shaped';

function textIn(host: HostInstance, text: unknown, id: number): Instance {
  const instance = Object.assign(new TextInstance(host), { id, node: text, committed: text, needsPlacing: true });
  instance.render(text);
  return instance;
}

function childrenFrom(hole: HoleInstance, host: HostInstance, id: number): readonly Instance[] {
  hole.removedChildren?.forEach((removed) => host.removeChild(removed));
  for (const child of hole.children) {
    child.parent = host;
    if (!hole.hole.isOnlyChild && typeof child.id === 'number') child.id = id;
  }
  return hole.children;
}

function hostFor(
  shaped: ShapedInstance,
  part: Part,
  node: JsxElement,
  parent: Instance,
  id: Instance['id'],
): HostInstance {
  const host = Object.assign(new HostInstance(parent, part.tag), { id });
  const element = shaped.elements![part.index]!;
  const { children } = node.props;
  const values = part.children.length > 1 ? (children as unknown[]) : [children];
  host.adopt(element, node);
  if (!isText(children)) {
    host.children = part.children.flatMap((child, index) => {
      if (isPart(child)) return hostFor(shaped, child, values[index] as JsxElement, host, index);
      const hole = isHole(child) && shaped.holes?.[child.slot];
      return hole
        ? childrenFrom(hole, host, index)
        : isNothing(values[index])
          ? []
          : textIn(host, values[index], index);
    });
  }
  host.hasDirtyBelow = host.children.some((child) => child.isDirty || child.hasDirtyBelow);
  if (host.children.some((child) => child.hasWorkBelow)) host.markWorkBelow();

  // Which of Glimmer's texts is which cannot be told, so they are made anew.
  const kept = new Set(host.children.flatMap(nodesOf));
  const texts = [];
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.nodeType !== 1 && !kept.has(child)) texts.push(child);
  }
  removeNodes(texts);
  if (isText(children) && children !== '') element.appendChild(host.context.document.createTextNode(String(children)));
  host.placeChildren();
  return host;
}

export function toDirect(shaped: ShapedInstance): HostInstance {
  const parent = shaped.parent!;
  const host = hostFor(shaped, shaped.shape.parts[0]!, shaped.node as JsxElement, parent, shaped.id);
  (parent.children as Instance[])[parent.children.indexOf(shaped)] = host;
  shaped.destroy();
  return host;
}
