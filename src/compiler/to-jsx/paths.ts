// `@a.b`, `this.a.b` and `item.a`. Ember reads a path through null, so every link is optional.
import type { ASTv1 as G } from '@glimmer/syntax';
import { isArgumentName } from '../shared/names';
import {
  ANY,
  BOOLEAN,
  call,
  type Code,
  code,
  isIdentifierName,
  literal,
  NULLISH,
  NUMBER,
  OBJECT,
  quote,
  STRING,
} from './code';
import type { Place } from './conversion';
import { fieldOf, type Shape, usedAs } from './shapes';
import { argumentIn } from './survey';

const KNOWN_SHAPES = new Map<number, Shape['is']>([
  [BOOLEAN, 'boolean'],
  [NUMBER, 'number'],
  [STRING, 'text'],
]);

function member(object: Code, name: string): Code {
  const mayBeAbsent = !!(object.type & NULLISH);
  const key = /^(0|[1-9]\d{0,8})$/.test(name) ? name : quote(name);
  const link = isIdentifierName(name) ? `${mayBeAbsent ? '?' : ''}.${name}` : `${mayBeAbsent ? '?.' : ''}[${key}]`;
  const start = /^\d/.test(object.text) ? `(${object.text})` : object.text;
  return { text: start + link, type: name === 'length' ? NUMBER | NULLISH : ANY, shape: fieldOf(object.shape, name) };
}

export const members = (object: Code, names: readonly string[]): Code => names.reduce(member, object);

export function ofThis(names: readonly string[], { cx }: Place): Code {
  const [first, ...rest] = names;
  const self: Code = { text: 'this', type: OBJECT, shape: (cx.self ??= {}) };
  if (first === undefined) return self;
  // In JSX, both of these are the props.
  if (first === 'args' || first === 'props') return call(cx.names.use('get'), [code('this'), literal(names.join('.'))]);
  const own = { ...member(self, first), type: cx.owner?.memberTypes.get(first) ?? ANY };
  const known = KNOWN_SHAPES.get(own.type & ~NULLISH);
  return members(known ? usedAs(known, own) : own, rest);
}

export function path(node: G.PathExpression, place: Place): Code {
  const { cx } = place;
  const { head, tail } = node;
  const variable = head.type === 'VarHead' ? place.find(head.name) : undefined;
  if (variable) return members(place.use(variable), tail);

  const argument = argumentIn(node);
  const isOwnProperty = head.type === 'ThisHead' && tail[0] === 'args' && cx.options.role === 'route';
  if (argument && (head.type === 'AtHead' || (isArgumentName(argument) && !isOwnProperty)))
    return members(cx.props.argument(argument), tail.slice({ AtHead: 0, VarHead: 1, ThisHead: 2 }[head.type]));
  if (head.type !== 'VarHead') return ofThis(tail, place);
  if (!cx.mayBeBefore('4.0'))
    cx.refuse(
      node,
      `Nothing defines \`${head.name}\` here.`,
      `Write \`this.${node.original}\` or \`@${node.original}\`.`,
    );
  return ofThis([head.name, ...tail], place);
}
