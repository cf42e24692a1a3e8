import * as t from '@babel/types';
import { textOf } from '../../shared/markup/text';
import { forEachChild, isCall, isFunction, isMember, type Jsx, memberName } from '../../shared/parse/nodes';

/** The children as JSX defines them: text, with its lines trimmed, and expressions. */
export function childrenOf({ children }: Jsx): (string | t.Node)[] {
  return children.flatMap<string | t.Node>((child) => {
    if (child.type === 'JSXText') return textOf(child, child.extra!['raw'] as string) || [];
    if (child.type !== 'JSXExpressionContainer') return child;
    return child.expression.type === 'JSXEmptyExpression' ? [] : child.expression;
  });
}

/** The expressions that a function returns. A bare `return` counts as itself. */
export function resultsOf({ body }: t.Function): t.Node[] {
  if (!t.isBlockStatement(body)) return [body];
  const results: t.Node[] = [];
  const visit = (node: t.Node): void => {
    if (t.isReturnStatement(node)) results.push(node.argument ?? node);
    else if (!isFunction(node) && !t.isExpression(node)) forEachChild(node, visit);
  };
  visit(body);
  return results;
}

/** The callback of `items.map(…)`. */
export function rowCallback(node: t.Node): t.Function | undefined {
  const isMap = isCall(node) && isMember(node.callee) && memberName(node.callee) === 'map';
  const [callback] = isMap ? node.arguments : [];
  return callback && isFunction(callback) && !callback.async && !callback.generator ? callback : undefined;
}
