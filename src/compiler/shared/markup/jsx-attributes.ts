// Reading the attributes of a JSX tag.
import type * as t from '@babel/types';
import type { Jsx } from '../parse/nodes';

export function attributeName({ name }: t.JSXAttribute): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;
}

export function expressionOf({ value }: t.JSXAttribute): t.Node | undefined {
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined);
}

export function findAttribute(node: Jsx, name: string): t.JSXAttribute | undefined {
  if (node.type === 'JSXFragment') return undefined;
  return node.openingElement.attributes.findLast(
    (found): found is t.JSXAttribute => found.type === 'JSXAttribute' && attributeName(found) === name,
  );
}

export const commaSeparated = (node: t.Node): t.Node[] =>
  node.type === 'SequenceExpression' ? node.expressions : [node];
