// Plain Glimmer nodes. The library's builders also make source spans, which cost more than all the printing.
import type { ASTv1 as G } from '@glimmer/syntax';
import type { Primitive } from '../ir';

const loc = { isInvisible: true };

const node = <T extends G.Node>(fields: { type: T['type'] } & Record<string, unknown>): T => fields as unknown as T;

const noStrip = () => ({ open: false, close: false });

export interface Call {
  path: G.Expression;
  params: G.Expression[];
  hash: G.Hash;
}

export const text = (chars: string): G.TextNode => node({ type: 'TextNode', chars });
export const comment = (value: string): G.MustacheCommentStatement => node({ type: 'MustacheCommentStatement', value });
export const path = (original: string): G.PathExpression => node({ type: 'PathExpression', original });
export const concat = (parts: (G.TextNode | G.MustacheStatement)[]): G.ConcatStatement =>
  node({ type: 'ConcatStatement', parts });
export const attribute = (name: string, value: G.AttrValue): G.AttrNode => node({ type: 'AttrNode', name, value, loc });
export const template = (body: G.Statement[]): G.Template => node({ type: 'Template', body });

const LITERAL_TYPES = {
  string: 'StringLiteral',
  number: 'NumberLiteral',
  boolean: 'BooleanLiteral',
  undefined: 'UndefinedLiteral',
  object: 'NullLiteral',
} as const;

export const literal = (value: Primitive): G.Literal =>
  node({ type: LITERAL_TYPES[typeof value as keyof typeof LITERAL_TYPES], value });

export function call(callee: G.Expression, params: G.Expression[] = [], named: [string, G.Expression][] = []): Call {
  const pairs = named.map(([key, value]) => node<G.HashPair>({ type: 'HashPair', key, value }));
  return { path: callee, params, hash: node({ type: 'Hash', pairs }) };
}

export const subExpression = ({ path, params, hash }: Call): G.SubExpression =>
  node({ type: 'SubExpression', path, params, hash });

export const modifier = ({ path, params, hash }: Call): G.ElementModifierStatement =>
  node({ type: 'ElementModifierStatement', path, params, hash, loc });

export function mustache({ path, params, hash }: Call, trusting = false): G.MustacheStatement {
  return node({ type: 'MustacheStatement', path, params, hash, trusting, strip: noStrip() });
}

export const body = (statements: G.Statement[], blockParams: string[] = [], chained = false): G.Block =>
  node({ type: 'Block', body: statements, blockParams, chained });

export function block({ path, params, hash }: Call, program: G.Block, inverse?: G.Block): G.BlockStatement {
  return node({
    type: 'BlockStatement',
    path,
    params,
    hash,
    program,
    inverse,
    openStrip: noStrip(),
    inverseStrip: noStrip(),
    closeStrip: noStrip(),
  });
}

export function element(
  tag: string,
  attributes: G.AttrNode[],
  modifiers: G.ElementModifierStatement[],
  content: G.Block,
  selfClosing = false,
): G.ElementNode {
  return node({
    type: 'ElementNode',
    tag,
    attributes,
    modifiers,
    comments: [],
    children: content.body,
    blockParams: content.blockParams,
    selfClosing,
  });
}
