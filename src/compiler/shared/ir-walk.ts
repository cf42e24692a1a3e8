import { type Body, type Expr, type Head, type Node, operandsOf } from './ir';

export interface Visitor {
  /** `needsName`: the place takes only a path, as a tag or a callee does. Return false to skip the operands. */
  expr(expr: Expr, needsName: boolean): boolean | void;
  /** Decides whether, and with which visitor, to go into a nested body. */
  body(body: Body): void;
  node?(node: Node): void;
}

export function walkExpr(expr: Expr, visitor: Visitor, needsName = false): void {
  if (visitor.expr(expr, needsName) === false || expr.type !== 'call') return;
  for (const operand of operandsOf(expr)) walkExpr(operand, visitor, operand === expr.callee);
}

export function walkNodes(nodes: readonly Node[], visitor: Visitor): void {
  for (const node of nodes) {
    visitor.node?.(node);
    switch (node.type) {
      case 'append':
        walkExpr(node.value, visitor);
        break;
      case 'yield':
        for (const param of node.params) walkExpr(param, visitor);
        break;
      case 'block':
        walkExpr(node.subject, visitor);
        for (const [, value] of node.named) walkExpr(value, visitor);
        visitor.body(node.body);
        if (node.inverse) visitor.body(node.inverse);
        break;
      case 'element':
        if (typeof node.tag !== 'string') walkExpr(node.tag, visitor, true);
        for (const { value } of node.attributes) if (value) walkExpr(value, visitor);
        for (const modifier of node.modifiers) walkExpr(modifier, visitor);
        walkNodes(node.children, visitor);
        for (const [, body] of node.blocks) visitor.body(body);
        break;
      default:
    }
  }
}

/** Whether two expressions are written alike, and so have the same value. */
export function isSame(a: Expr, b: Expr): boolean {
  if (a.type === 'literal') return b.type === 'literal' && a.value === b.value;
  if (a.type === 'path') {
    const identity = (head: Head) => (head.kind === 'local' ? head : JSON.stringify(head));
    return b.type === 'path' && identity(a.head) === identity(b.head) && a.tail.join('.') === b.tail.join('.');
  }
  const [left, right] = [operandsOf(a), b.type === 'call' ? operandsOf(b) : []];
  return (
    !a.named.length &&
    b.type === 'call' &&
    !b.named.length &&
    left.length === right.length &&
    left.every((operand, index) => isSame(operand, right[index]!))
  );
}
