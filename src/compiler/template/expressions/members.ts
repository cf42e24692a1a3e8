import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { ARGUMENT_PREFIX, BLOCK_PREFIX, TAKEN_PROPS, withoutPrefix, yieldedName } from '../../shared/handlebars-names';
import { definitionOf, type Expr, keyword, literal, path, runtime } from '../../shared/ir';
import { argumentFor, isSegment } from '../../shared/names';
import { classMember } from '../class-members';
import type { Context } from '../context';
import { holdsMarkup } from '../holds-markup';
import { lower } from '../lower';
import { share } from '../share';
import {
  ANY,
  choose,
  constant,
  constantOf,
  isOnly,
  mapChoices,
  NULLISH,
  NUMBER,
  plain,
  type Props,
  STRING,
  UNDEFINED,
  type Value,
} from '../values';
import { globalNameOf } from './globals';
import { concatenate } from './literals';
import { compare } from './operators';

export const isThis = (value: Value): boolean =>
  value.kind === 'plain' && value.expr.type === 'path' && value.expr.head.kind === 'this' && !value.expr.tail.length;

function prop({ omitted }: Props, name: string, node: t.Node): Value {
  if (omitted.includes(name)) return UNDEFINED;
  if (name === 'children') return { kind: 'children', node };
  const block = withoutPrefix(name, BLOCK_PREFIX);
  if (block && (block === 'else' || isSegment(block))) return { kind: 'children', node, block: yieldedName(block) };
  const argument = withoutPrefix(name, ARGUMENT_PREFIX);
  if (argument && TAKEN_PROPS.has(argument)) return plain(path({ kind: 'argument', name: argument }));
  if (!isSegment(argumentFor(name))) needsJavaScript(node, `The prop \`${name}\``);
  return plain(path({ kind: 'argument', name: argumentFor(name) }));
}

/** Older Embers find no method on a string or a number, and fail on any name but `length` on an `(array)`. */
function misreadByOldEmber(object: Expr, name: string, cx: Context): boolean {
  if (name === 'length' || cx.unit.file.hasEmber('3.24')) return false;
  if (definitionOf(object).type !== 'path') return true;
  return !isThis(plain(object)) && [String, Number, Array].some(({ prototype }) => name in prototype);
}

function read(object: Expr, name: string, cx: Context): Expr {
  if (!isSegment(name) || object.type === 'literal' || misreadByOldEmber(object, name, cx))
    return runtime('jsx-get', [object, literal(name)]);
  // Ember rewrites `this.attrs`.
  const continuesPath =
    object.type === 'path' && !(name === 'attrs' && object.head.kind === 'this' && !object.tail.length);
  return continuesPath ? path(object.head, [...object.tail, name]) : keyword('get', [object, literal(name)]);
}

/** The value of a property that the compiler can see, without asking at run time. */
export function knownProperty(object: Value, name: string, node: t.Node, cx: Context): Value | undefined {
  switch (object.kind) {
    case 'props':
      return prop(object, name, node);
    case 'struct':
      return object.fields.get(name) ?? (name in Object.prototype ? undefined : UNDEFINED);
    case 'list':
      if (name === 'length') return constant(object.items.length);
      return /^(0|[1-9]\d*)$/.test(name) ? (object.items[Number(name)] ?? UNDEFINED) : undefined;
    case 'deferred':
      return name === 'length' ? object.length : undefined;
    case 'builtin':
      return object.name === 'React' || object.name === 'ReactDOM' ? { ...object, name, node } : undefined;
    case 'plain':
      if (!isThis(object)) return undefined;
      return name === 'props' || name === 'args' ? { kind: 'props', node, omitted: [] } : classMember(name, node, cx);
    default:
      return undefined;
  }
}

export function property(object: Value, name: string, node: t.Node, cx: Context): Value {
  if (object.kind === 'choice' && holdsMarkup(object))
    return mapChoices(object, cx, (leaf) => property(leaf, name, node, cx));
  const known = knownProperty(object, name, node, cx);
  if (known) return known;
  if (isOnly(object, NULLISH)) return UNDEFINED;
  const isNumber = /^[A-Z]/.test(name) && /^(Math|Number)$/.test(globalNameOf(object) ?? '');
  return plain(
    read(lower(object, cx), name, cx),
    isNumber ? NUMBER : name === 'length' ? NUMBER | STRING | NULLISH : ANY,
  );
}

/** `table[key]`, where the table holds JSX: each entry becomes a branch. */
function lookUp(entries: [string, Value][], key: Value, node: t.Node, cx: Context): Value {
  const text = lower(share(isOnly(key, STRING) ? key : concatenate([key], cx), cx), cx);
  return entries.reduceRight<Value>(
    (rest, [name, entry]) => choose(compare('===', text, literal(name), cx), entry, rest, node),
    UNDEFINED,
  );
}

export function member(object: Value, key: Value, node: t.Node, cx: Context): Value {
  const known = constantOf(key);
  if (known) return property(object, String(known.value), node, cx);
  if (holdsMarkup(object)) {
    if (object.kind === 'struct') return lookUp([...object.fields], key, node, cx);
    if (object.kind === 'list') return lookUp(Object.entries(object.items), key, node, cx);
  }
  return plain(runtime('jsx-get', [lower(object, cx), lower(key, cx)]));
}
