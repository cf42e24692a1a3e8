// What the cast knows about the value of an expression. Only a Plain has a spelling in Handlebars;
// the others are kept apart for as long as possible, because JSX must be seen to be rendered.
import type * as t from '@babel/types';
import { type Body, type Expr, type Invocation, literal, type Node, type Primitive } from '../shared/ir';
import type { FunctionNode, Jsx } from '../shared/parse/nodes';
import type { Context } from './context';

/** The run-time types that a value may have, as bits. */
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const NULLISH = 8;
export const OBJECT = 16;
export const ANY = 31;

export interface Plain {
  kind: 'plain';
  expr: Expr;
  type: number;
}

/** Lets a value that is used in several places be computed once, and so keep its identity. */
export interface Sharing {
  hint: string;
  home: Body;
  isTemporary: boolean;
  expr?: Expr;
}

interface Composite {
  node: t.Node;
  sharing?: Sharing;
  /** Remembers what `holdsMarkup` found. */
  hasMarkup?: boolean;
}

export interface Choice extends Composite {
  kind: 'choice';
  /** Already in Ember's truthiness. */
  test: Expr;
  then: Value;
  otherwise: Value;
  type: number;
  /** Set when one side is the tested value itself. */
  operator?: '&&' | '||';
  /** It is `then ?? ''`. */
  isOrEmpty?: boolean;
}

export interface List extends Composite {
  kind: 'list';
  items: Value[];
}

export interface Struct extends Composite {
  kind: 'struct';
  fields: Map<string, Value>;
}

export interface Closure extends Composite {
  kind: 'closure';
  node: FunctionNode;
  cx: Context;
  /** The variable that declares it. */
  name?: string;
}

/** Means one thing when rendered and another as data, as `items.map(…)` does. */
export interface Deferred extends Composite {
  kind: 'deferred';
  render(cx: Context): Node[];
  lower(cx: Context): Expr;
  length?: Value;
  /** The rest are set for what the dialect's function of that name returns. */
  rows?: Rows;
  identified?: Value;
  modifier?: Invocation;
  positional?: Value[];
}

/** What one of Ember's loops goes through. */
export interface Rows {
  keyword: 'each' | 'each-in';
  source: Value;
}

export interface Markup {
  kind: 'markup';
  node: Jsx;
  cx: Context;
  /** The list that holds it has taken its key. */
  isKeyed?: boolean;
}

export interface Props {
  kind: 'props';
  node: t.Node;
  omitted: readonly string[];
}

export interface Children {
  kind: 'children';
  node: t.Node;
  /** Set for a named block. */
  block?: string;
}

/** A name that the compiler gives its meaning: from the dialect, from React, or one that the resolver finds. */
export interface Builtin {
  kind: 'builtin';
  node: t.Node;
  origin: 'dialect' | 'react' | 'helper' | 'component';
  name: string;
  /** A helper that `helper('name')` gave, which can be passed on as well as called. */
  isNamed?: boolean;
}

export type Value = Plain | Choice | List | Struct | Closure | Deferred | Markup | Props | Children | Builtin;

export const plain = (expr: Expr, type = ANY): Plain => ({ kind: 'plain', expr, type });

const PRIMITIVE_TYPES: Record<string, number> = { string: STRING, number: NUMBER, boolean: BOOLEAN };

export const constant = (value: Primitive): Plain => plain(literal(value), PRIMITIVE_TYPES[typeof value] ?? NULLISH);

export const UNDEFINED = constant(undefined);

export function typeOf(value: Value): number {
  if (value.kind === 'plain' || value.kind === 'choice') return value.type;
  return value.kind === 'deferred' || value.kind === 'children' ? ANY : OBJECT;
}

export const isOnly = (value: Value, types: number): boolean => !(typeOf(value) & ~types);

export function constantOf(value: Value): { value: Primitive } | undefined {
  return value.kind === 'plain' && value.expr.type === 'literal' ? value.expr : undefined;
}

export function stringOf(value: Value): string | undefined {
  const found = constantOf(value)?.value;
  return typeof found === 'string' ? found : undefined;
}

export function choose(test: Expr, then: Value, otherwise: Value, node: t.Node, operator?: '&&' | '||'): Value {
  if (test.type === 'literal') return test.value ? then : otherwise;
  if (then === otherwise) return then;
  return { kind: 'choice', node, test, then, otherwise, type: typeOf(then) | typeOf(otherwise), operator };
}

/** Applies an operation to each value that a choice may take. */
export function mapChoices(value: Value, cx: Context, apply: (leaf: Value) => Value): Value {
  if (value.kind !== 'choice') return apply(value);
  cx.unit.file.spend(value.node);
  const then = mapChoices(value.then, cx, apply);
  return choose(value.test, then, mapChoices(value.otherwise, cx, apply), value.node, value.operator);
}
