// Whether a template always shows its children, once, in an HTML element. A function that calls such a template can
// render those children itself, as React would, and so learns in time that they throw or wait for a promise.
import type { Body, Node } from '../shared/ir';
import { type Visitor, walkNodes } from '../shared/ir-walk';

const showsChildren = (node: Node): boolean => node.type === 'yield' && node.block === 'default';

/** Their children are not plain HTML. */
const FOREIGN = /^(svg|math|foreignObject|template)$/;

function holdsChildren(node: Node): boolean {
  if (node.type !== 'element' || typeof node.tag !== 'string') return false;
  if (!/^[a-z][\w-]*$/.test(node.tag) || FOREIGN.test(node.tag)) return false;
  return node.children.some((child) => (child.type === 'yield' ? showsChildren(child) : holdsChildren(child)));
}

export function wrapsChildren({ nodes }: Body): boolean {
  const uses: Node[] = [];
  const visitor: Visitor = {
    expr: () => false,
    body: (body) => walkNodes(body.nodes, visitor),
    node: (node) => void (showsChildren(node) && uses.push(node)),
  };
  walkNodes(nodes, visitor);
  const [only, other] = uses;
  return only?.type === 'yield' && !only.params.length && !other && nodes.some(holdsChildren);
}
