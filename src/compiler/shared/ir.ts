// What the cast produces. Unlike Glimmer's AST it refers to variables by identity, not by name,
// so that naming them and placing their {{#let}} can wait until the whole template is known.
import type * as t from '@babel/types';

export type Primitive = string | number | boolean | null | undefined;

/** A block parameter. With an `init`, it is bound by a {{#let}} around its uses. */
export interface Local {
  kind: 'local';
  hint: string;
  init?: Expr;
  /** The repeating block that declares it. It is evaluated once for each run of that block. */
  home: Body;
  /** Not the user's own variable: written in place if it is used once. */
  isTemporary?: boolean;
  /** A component yields it, or `asComponent` vouches for it: as a tag, it is no element's name. */
  isYielded?: boolean;
  /** A block parameter that is printed even if nothing uses it. */
  isKept?: boolean;
}

/**
 * A name that the template does not bind: Ember's own, one of this addon's helpers, or one that the resolver finds.
 */
export interface FreeName {
  kind: 'keyword' | 'runtime' | 'resolved';
  name: string;
}

export type Head = Local | FreeName | { kind: 'argument'; name: string } | { kind: 'this' };

export interface Literal {
  type: 'literal';
  value: Primitive;
}

export interface Path {
  type: 'path';
  head: Head;
  tail: readonly string[];
}

export type Named = readonly (readonly [name: string, value: Expr])[];

export interface Invocation {
  type: 'call';
  callee: Path;
  params: readonly Expr[];
  named: Named;
  /** For `jsx-call` and `jsx-method`: where it was written, to be named if it throws. */
  place?: string;
}

export type Expr = Literal | Path | Invocation;

export interface Body {
  params: Local[];
  nodes: Node[];
  /** May run any number of times, unlike a branch. */
  repeats: boolean;
}

export interface Attribute {
  name: string;
  /** Absent for `...attributes`. */
  value?: Expr;
}

export interface Element {
  type: 'element';
  /** Text for an element or a component that the resolver finds. */
  tag: string | Path;
  attributes: Attribute[];
  modifiers: Invocation[];
  children: Node[];
  /** A component's blocks, by name. */
  blocks: [name: string, body: Body][];
  origin: t.Node;
}

export interface Block {
  type: 'block';
  keyword: 'if' | 'unless' | 'each' | 'each-in' | 'let' | 'in-element' | 'component';
  subject: Expr;
  named: Named;
  body: Body;
  inverse?: Body;
}

export interface Yield {
  type: 'yield';
  block: string;
  params: readonly Expr[];
  origin: t.Node;
}

export type Node =
  | { type: 'text'; text: string }
  | { type: 'comment'; text: string }
  | { type: 'append'; value: Expr; isHtml?: boolean }
  | Element
  | Block
  | Yield;

/** One component's template. `locals` is in order of creation, so each comes after those it depends on. */
export interface Template {
  body: Body;
  locals: Local[];
}

const NONE: readonly never[] = [];

export const literal = (value: Primitive): Literal => ({ type: 'literal', value });
export const path = (head: Head, tail: readonly string[] = NONE): Path => ({ type: 'path', head, tail });
export const branch = (nodes: Node[]): Body => ({ params: [], nodes, repeats: false });
export const repeating = (nodes: Node[] = []): Body => ({ params: [], nodes, repeats: true });

export function invoke(head: Head, params: readonly Expr[], named: Named = NONE): Invocation {
  return { type: 'call', callee: path(head), params, named };
}

export function keyword(name: string, params: readonly Expr[] = NONE, named?: Named): Invocation {
  return invoke({ kind: 'keyword', name }, params, named);
}

export function runtime(name: string, params: readonly Expr[], named?: Named): Invocation {
  return invoke({ kind: 'runtime', name }, params, named);
}

/** The name of the keyword or run-time helper that an expression calls, if it calls one. */
export function calleeName(expr: Expr): string | undefined {
  const head = expr.type === 'call' ? expr.callee.head : undefined;
  return head?.kind === 'keyword' || head?.kind === 'runtime' ? head.name : undefined;
}

/** What a variable is bound to. Anything else is its own definition. */
export function definitionOf(expr: Expr): Expr {
  const init = expr.type === 'path' && expr.head.kind === 'local' && !expr.tail.length ? expr.head.init : undefined;
  return init ? definitionOf(init) : expr;
}

export function operandsOf({ callee, params, named }: Invocation): Expr[] {
  return [callee, ...params, ...named.map(([, value]) => value)];
}

export function emptyElement(tag: Element['tag'], origin: t.Node): Element {
  return { type: 'element', tag, attributes: [], modifiers: [], children: [], blocks: [], origin };
}

export function block(keyword: Block['keyword'], subject: Expr, body: Body, named: Named = NONE): Block {
  return { type: 'block', keyword, subject, named, body };
}

export function ifBlock(test: Expr, then: Node[], otherwise: Node[] = []): Block {
  return { ...block('if', test, branch(then)), inverse: otherwise.length ? branch(otherwise) : undefined };
}

export const hasBlock = (name: string): Invocation => keyword('has-block', name === 'default' ? NONE : [literal(name)]);
