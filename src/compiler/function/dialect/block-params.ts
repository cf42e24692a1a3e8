import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { commaSeparated, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import { isCapitalised, isElementName } from '../../shared/parse/nodes';

function mentions(children: t.Node[], name: string): boolean {
  let isFound = false;
  for (const child of children) {
    t.traverseFast(
      child,
      (node) => void (isFound ||= (t.isIdentifier(node) || t.isJSXIdentifier(node)) && node.name === name),
    );
  }
  return isFound;
}

/** `<List as={item}>…</List>` is `<List>{(item) => <>…</>}</List>`. `as="h1"` and `as={Link}` are props, as in React. */
export function visitBlockParams({ node, scope }: NodePath<t.JSXElement>): void {
  const { name: tag, attributes } = node.openingElement;
  const attribute = findAttribute(node, 'as');
  const expression = attribute && expressionOf(attribute);
  const params = expression ? commaSeparated(expression) : [];
  if (!params.length || !params.every((param) => t.isIdentifier(param))) return;
  if (t.isJSXIdentifier(tag) && isElementName(tag.name)) return;
  const { name } = params[0]!;
  const isValue = params.length === 1 && (name === 'undefined' || scope.getBinding(name));
  // A prop called `as`, which React code passes on, is no block parameter.
  if (isValue && (isCapitalised(name) || name === 'as' || !mentions(node.children, name))) return;

  attributes.splice(attributes.indexOf(attribute!), 1);
  const content = t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), node.children);
  const block = t.arrowFunctionExpression(params, content);
  for (const made of [content, block]) Object.assign(made, { start: node.start, end: node.end });
  node.children = [t.jsxExpressionContainer(block)];
}
