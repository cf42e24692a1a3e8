// Destructuring.
import type * as t from '@babel/types';
import { definitionOf, type Expr, literal, runtime } from '../../shared/ir';
import { staticKey } from '../../shared/parse/nodes';
import { isPresent } from '../conditions';
import type { Context } from '../context';
import { evaluate } from '../expressions/evaluate';
import { globalExpr } from '../expressions/globals';
import { member } from '../expressions/members';
import { holdsMarkup } from '../holds-markup';
import { lower } from '../lower';
import { share } from '../share';
import { choose, constant, constantOf, mapChoices, OBJECT, plain, UNDEFINED, type Value } from '../values';

type Bind = (name: string, value: Value) => void;

function objectRest(source: Value, keys: Value[], node: t.Node, cx: Context): Value {
  const names = keys.every(constantOf) ? keys.map((key) => String(constantOf(key)!.value)) : undefined;
  if (names && source.kind === 'props') return { kind: 'props', node, omitted: [...source.omitted, ...names] };
  if (names && source.kind === 'struct') {
    return { kind: 'struct', node, fields: new Map([...source.fields].filter(([name]) => !names.includes(name))) };
  }
  return plain(
    runtime(
      'jsx-rest',
      [source, ...keys].map((part) => lower(part, cx)),
    ),
    OBJECT,
  );
}

function bindObject(pattern: t.ObjectPattern, source: Value, cx: Context, bind: Bind): void {
  const keys: Value[] = [];
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') {
      bindPattern(property.argument, objectRest(source, keys, property, cx), cx, bind);
    } else {
      const name = staticKey(property.key, property.computed);
      const key = name === undefined ? share(evaluate(property.key, cx), cx) : constant(name);
      keys.push(key);
      bindPattern(property.value, member(source, key, property, cx), cx, bind);
    }
  }
}

const arrayFrom = (source: Expr): Expr => runtime('jsx-method', [globalExpr('Array'), literal('from'), source]);

/** An iterator can be read only once, and each element of a pattern reads from the start. */
function rereadable(source: Value, pattern: t.ArrayPattern, cx: Context): Value {
  const isComputed =
    source.kind === 'plain'
      ? definitionOf(source.expr).type === 'call'
      : source.kind === 'deferred' && !source.hasMarkup;
  if (!isComputed || pattern.elements.filter(Boolean).length < 2) return source;
  // An iterator may have no end, so only a rest element reads all of it.
  const count = pattern.elements.at(-1)?.type === 'RestElement' ? [] : [literal(pattern.elements.length)];
  return share(plain(runtime('jsx-take', [lower(source, cx), ...count]), OBJECT), cx);
}

function element(source: Value, index: number, pattern: t.Node, cx: Context): Value {
  if (source.kind === 'choice' && holdsMarkup(source))
    return mapChoices(source, cx, (leaf) => element(leaf, index, pattern, cx));
  if (pattern.type !== 'RestElement') {
    return source.kind === 'list'
      ? (source.items[index] ?? UNDEFINED)
      : plain(runtime('jsx-nth', [lower(source, cx), literal(index)]));
  }
  if (source.kind === 'list') return { kind: 'list', node: pattern, items: source.items.slice(index) };
  return plain(runtime('jsx-method', [arrayFrom(lower(source, cx)), literal('slice'), literal(index)]), OBJECT);
}

export function bindPattern(pattern: t.Node, value: Value, cx: Context, bind: Bind): void {
  if (pattern.type === 'Identifier') return bind(pattern.name, value);
  const source = share(value, cx);
  switch (pattern.type) {
    case 'AssignmentPattern': {
      const isGiven = isPresent(source, '!==', cx);
      return bindPattern(pattern.left, choose(isGiven, source, evaluate(pattern.right, cx), pattern), cx, bind);
    }
    case 'ObjectPattern':
      return bindObject(pattern, source, cx, bind);
    case 'ArrayPattern': {
      const items = rereadable(source, pattern, cx);
      return pattern.elements.forEach((part, index) => {
        if (part)
          bindPattern(part.type === 'RestElement' ? part.argument : part, element(items, index, part, cx), cx, bind);
      });
    }
    default:
      throw cx.unit.file.error('mutation', pattern, 'This assignment');
  }
}
