// Elements that React makes in a way of its own, which Glimmer cannot. Where it may, the file becomes a function.
import { needsJavaScript } from '../../shared/compilation';
import { IN_PLACE } from '../../shared/handlebars-names';
import type { Element, Node } from '../../shared/ir';
import { type Visitor, walkNodes } from '../../shared/ir-walk';
import { findAttribute } from '../../shared/markup/jsx-attributes';
import type { Jsx } from '../../shared/parse/nodes';
import type { Unit } from '../unit';

function isSpecial({ tag, attributes, children, origin }: Element, isInSvg: boolean): boolean {
  const has = (name: string) => attributes.some((attribute) => attribute.name === name);
  if (typeof tag !== 'string' || isInSvg || findAttribute(origin as Jsx, IN_PLACE)) return false;
  // These go to the head.
  if (/^(title|meta|link)$/.test(tag) || (tag === 'style' && has('precedence'))) return !has('itemprop');
  if (tag === 'noscript') return children.some(({ type }) => type === 'element' || type === 'block');
  return has('is');
}

export function checkElements({ root }: Unit): void {
  const inSvg = new Set<Node>();
  const visitorFor = (node: (found: Node) => void): Visitor => {
    const visitor: Visitor = { expr: () => false, body: ({ nodes }) => walkNodes(nodes, visitor), node };
    return visitor;
  };
  const check = (node: Node) => {
    if (node.type !== 'element') return;
    if (isSpecial(node, inSvg.has(node))) needsJavaScript(node.origin, `<${node.tag as string}>`);
    if (node.tag === 'svg' && !inSvg.has(node))
      walkNodes(
        node.children,
        visitorFor((inner) => inSvg.add(inner)),
      );
  };
  walkNodes(root.nodes, visitorFor(check));
}
