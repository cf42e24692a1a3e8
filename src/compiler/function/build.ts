// Small makers of Babel's nodes.
import * as t from '@babel/types';

/** Turns a node into another, in place. Its position and comments stay, and nothing that points at it need change. */
export function morph(node: t.Node, into: t.Node): void {
  const { start, end, loc, leadingComments, trailingComments } = node;
  const fields = { ...into };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, fields, { start, end, loc, leadingComments, trailingComments });
}

/** A copy to go within what the node itself is about to become. */
export const inner = <T extends t.Node>(node: T): T => ({ ...node, leadingComments: null, trailingComments: null });

export const text = (value: string): t.StringLiteral => t.stringLiteral(value);

export const call = (callee: t.Expression, ...args: t.Node[]): t.CallExpression =>
  t.callExpression(callee, args as t.Expression[]);

/** Whether JavaScript has nothing of this name. Reading the name itself would throw. */
export const isAbsent = (name: string): t.Expression =>
  t.binaryExpression('===', t.unaryExpression('typeof', t.identifier(name)), text('undefined'));

export const member = (object: t.Expression, name: string): t.MemberExpression =>
  t.isValidIdentifier(name, false)
    ? t.memberExpression(object, t.identifier(name))
    : t.memberExpression(object, text(name), true);

export function property(name: string, value: t.Node): t.ObjectProperty {
  const isPlain = t.isValidIdentifier(name, false) && name !== '__proto__';
  const isShorthand = isPlain && t.isIdentifier(value, { name });
  return t.objectProperty(
    isPlain ? t.identifier(name) : text(name),
    value as t.Expression,
    name === '__proto__',
    isShorthand,
  );
}

export const object = (fields: Record<string, t.Node | undefined>): t.ObjectExpression =>
  t.objectExpression(Object.entries(fields).flatMap(([name, value]) => (value ? property(name, value) : [])));

export const constant = (name: string, value: t.Node): t.VariableDeclaration =>
  t.variableDeclaration('const', [t.variableDeclarator(t.identifier(name), value as t.Expression)]);

export function addAtTop(node: t.Function, statements: t.Statement[]): void {
  if (!t.isBlockStatement(node.body)) node.body = t.blockStatement([t.returnStatement(node.body)]);
  node.body.body.unshift(...statements);
}
