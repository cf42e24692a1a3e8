// What a name of the source stands for at one place in a template.
import type { Binding, Scope } from '@babel/traverse';
import * as t from '@babel/types';
import { isMember, memberName, withoutTypes } from '../shared/parse/nodes';
import type { Component } from './components';
import type { Draft } from './draft';
import type { Markup } from './markup/nodes';
import type { SourceModule } from './source-module';
import type { Kinds } from './types/kinds';

/** An expression of Handlebars, as it is written for an argument: `@a`, `"text"` or `(f a)`. */
export interface Value {
  code: string;
  kinds: Kinds;
}

export interface PropLocal {
  kind: 'prop';
  name: string;
  fallback?: t.Expression;
  /** The argument with its default. */
  read?: () => string;
}

export interface InlinedLocal {
  kind: 'inlined';
  init: t.Node;
  locals: Locals;
}

export type Local =
  | PropLocal
  /** Written out again wherever it is used, as JSX and functions are. */
  | InlinedLocal
  | { kind: 'value'; read: () => string }
  | { kind: 'markup'; render: (cx: Context) => Markup[] }
  /** `props`, or the `...rest` of them. */
  | { kind: 'props'; omitted: string[] }
  /** The second parameter of `forwardRef`. */
  | { kind: 'ref' };

export type Locals = ReadonlyMap<Binding, Local>;

export interface Context {
  file: SourceModule;
  draft: Draft;
  /** None in a template that is a value in JavaScript, which has neither arguments nor blocks. */
  component: Component | undefined;
  /** The JavaScript variables that the template can see. */
  scope: Scope;
  locals: Locals;
  /** The block parameters in scope. */
  taken: readonly string[];
  /** Expressions that JavaScript computes before it makes the template, and their names. */
  given: ReadonlyMap<t.Node, string>;
  /** The declarations that conditions narrow in a way that Glint follows, and the variables for which it does not. */
  narrowed: readonly t.Node[];
  obscured: readonly Binding[];
  /** The functions being written out in place. */
  callers: readonly t.Node[];
  /** At the top of a list's row: hears of its `key`. */
  onKey?: ((key: t.Node, cx: Context) => void) | undefined;
  /** Within a `<select>`: its value. */
  selection?: Value | undefined;
}

/** Thrown where the order of statements matters, so that the function around them must stay JavaScript. */
export class MustRunInOrder {}

export function localOf(node: t.Node, { file, locals }: Context): Local | undefined {
  const binding = file.bindingOf(withoutTypes(node));
  return binding && locals.get(binding);
}

export const withLocal = (cx: Context, binding: Binding, local: Local): Context => ({
  ...cx,
  locals: new Map(cx.locals).set(binding, local),
});

/** The place of use, with the variables of the place of declaration. */
export const within = ({ locals }: InlinedLocal, cx: Context): Context => ({
  ...cx,
  locals: new Map([...cx.locals, ...locals]),
});

/** Stands where the source has no expression of its own, as for one of the props that a spread passes. */
export const standIn = (meaning: { prop: PropLocal } | { value: Value }): t.Expression => ({
  ...t.identifier('standIn'),
  extra: meaning,
});

export const propStandIn = (name: string): t.Expression => standIn({ prop: { kind: 'prop', name } });

export const readyValue = (node: t.Node): Value | undefined => node.extra?.['value'] as Value | undefined;

/** The prop that `title` or `props.title` reads. */
export function propOf(wrapped: t.Node, cx: Context): PropLocal | undefined {
  const node = withoutTypes(wrapped);
  if (node.extra?.['prop']) return node.extra['prop'] as PropLocal;
  const local = localOf(isMember(node) ? node.object : node, cx);
  if (!isMember(node)) return local?.kind === 'prop' ? local : undefined;
  const name = memberName(node);
  return local?.kind === 'props' && name !== undefined ? { kind: 'prop', name } : undefined;
}
