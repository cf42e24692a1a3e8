// `concat` and quoted attributes, as template literals. Ember leaves out null and undefined.
import type { ASTv1 as G } from '@glimmer/syntax';
import { type Code, code, escapeTemplate, isOnly, literal, NULLISH, STRING } from './code';
import type { Place } from './conversion';
import { expression } from './expressions';
import { choice } from './operators';
import { isCallNode, type ValueNode } from './syntax';

export type Part = ValueNode | G.TextNode | string;

function orEmpty(node: ValueNode | undefined, place: Place): Code {
  if (!node) return literal('');
  const name = isCallNode(node) && place.freeName(node);
  if (name === 'if' || name === 'unless') return choice(node as G.SubExpression, place, (side) => orEmpty(side, place));
  const value = expression(node, place);
  if (isOnly(value, NULLISH)) return literal('');
  return value.type & NULLISH ? code(`(${value.text} ?? '')`, (value.type & ~NULLISH) | STRING) : value;
}

function flatten(part: Part, place: Place): (string | ValueNode)[] {
  if (typeof part === 'string') return [part];
  if (part.type === 'TextNode') return [part.chars];
  if (part.type === 'StringLiteral' || part.type === 'NumberLiteral') return [String(part.value)];
  if (part.type === 'MustacheStatement' && part.path.type === 'StringLiteral') return [part.path.value];
  const isJoin = isCallNode(part) && place.freeName(part) === 'concat' && !part.hash.pairs.length;
  return isJoin ? part.params.flatMap((param) => flatten(param, place)) : [part];
}

export function joinText(parts: readonly Part[], place: Place): Code {
  const pieces: (string | Code)[] = [];
  for (const part of parts.flatMap((each) => flatten(each, place))) {
    if (typeof part !== 'string') pieces.push(orEmpty(part, place));
    else if (typeof pieces.at(-1) === 'string') pieces.push(`${pieces.pop() as string}${part}`);
    else if (part) pieces.push(part);
  }
  const [only = ''] = pieces;
  if (pieces.length < 2 && typeof only === 'string') return literal(only);
  if (pieces.length < 2 && isOnly(only as Code, STRING)) return only as Code;
  const text = pieces.map((piece) => (typeof piece === 'string' ? escapeTemplate(piece) : `\${${piece.text}}`));
  return code(`\`${text.join('')}\``, STRING);
}
