// Reading Glimmer's tree.
import type { ASTv1 as G } from '@glimmer/syntax';

/** A mustache, a block, a subexpression or a modifier. */
export type CallNode = G.MustacheStatement | G.BlockStatement | G.SubExpression | G.ElementModifierStatement;

/** What has a value. */
export type ValueNode = G.Expression | G.MustacheStatement;

export const hasArguments = ({ params, hash }: CallNode): boolean => params.length + hash.pairs.length > 0;

export const namedArgument = ({ hash }: CallNode, name: string): G.Expression | undefined =>
  hash.pairs.findLast(({ key }) => key === name)?.value;

export const isCallNode = (node: G.Node): node is G.SubExpression | G.MustacheStatement =>
  node.type === 'SubExpression' || node.type === 'MustacheStatement';

export const isComment = (node: G.Node): node is G.CommentStatement | G.MustacheCommentStatement =>
  node.type === 'CommentStatement' || node.type === 'MustacheCommentStatement';

/** The `name` of `{{name …}}`, if it is a single word. It may still be a block parameter. */
export function wordOf(node: G.Expression): string | undefined {
  return node.type === 'PathExpression' && node.head.type === 'VarHead' && !node.tail.length
    ? node.head.name
    : undefined;
}

export const stringOf = (node: G.Node | undefined): string | undefined =>
  node?.type === 'StringLiteral' ? node.value : undefined;

/** The text of an attribute that has no mustache in it. */
export const fixedValue = ({ value }: G.AttrNode): string | undefined =>
  value.type === 'TextNode' ? value.chars : undefined;

export const isNamedBlock = (node: G.Node): node is G.ElementNode =>
  node.type === 'ElementNode' && node.tag.startsWith(':');

/** Whether a tag names a component, as long as no block parameter has that name. */
export const isComponentTag = (tag: string): boolean => /^[\p{Lu}@]|\.|^this$/u.test(tag);
