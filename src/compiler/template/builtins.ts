// The dialect's own functions.
import type * as t from '@babel/types';
import { needsJavaScript } from '../shared/compilation';
import { type Expr, invoke, keyword, literal, type Named, path, runtime } from '../shared/ir';
import { dasherize, isBlockName, isSegment, KEYWORDS } from '../shared/names';
import type { Context } from './context';
import { checkResolved } from './expressions/globals';
import { callSpelling } from './handlebars/calls';
import { lower, lowerFields, type Receiver } from './lower';
import { callBlock } from './slots';
import { type Builtin, type Deferred, OBJECT, plain, stringOf, type Value } from './values';

const USAGE: Record<string, string> = {
  named: '`helper(a, named({ key: value }))`, as the last argument of a helper or a modifier',
  action: '`action(fn, …args)` or `action("name")`',
  optional: '`optional(fn)`',
  outlet: '`{outlet()}` or `<Outlet />`',
  Outlet: '`{outlet()}` or `<Outlet />`',
  InElement: '`<InElement target={element}>…</InElement>`',
  yield: '`{yield(a, b)}`, or `{props.header(a, b)}` for a named block',
  asComponent: '`export default asComponent(Component)`',
};

const builtin = (origin: Builtin['origin'], name: string, node: t.Node): Builtin => ({
  kind: 'builtin',
  origin,
  name,
  node,
});

/** Undeclared names that are not properties of `this`. */
export function dialectName(name: string, node: t.Node): Value | undefined {
  if (name === 'props') return { kind: 'props', node, omitted: [] };
  return name === 'React' ? builtin('react', name, node) : undefined;
}

/** What an undeclared name means when it is called. */
export function undeclaredCallee(name: string, node: t.Node): Builtin {
  if (Object.hasOwn(USAGE, name)) return builtin('dialect', name, node);
  return /^(use[A-Z]|asHelper$|applyModifier$)/.test(name)
    ? builtin('react', name, node)
    : builtin('helper', dasherize(name), node);
}

/** What an undeclared name means as a tag. */
export function undeclaredTag(name: string, node: t.Node): Builtin | undefined {
  if (name === 'Outlet' || name === 'InElement') return builtin('dialect', name, node);
  return name === 'Fragment' || name === 'React' ? builtin('react', name, node) : undefined;
}

export function refuseBuiltin({ origin, name, node }: Builtin, cx: Context): never {
  const { file } = cx.unit;
  if (origin === 'helper') needsJavaScript(node, 'A helper used as a value');
  if (origin === 'component') throw file.error('component-called', node, file.textOf(node));
  if (origin === 'react' || !Object.hasOwn(USAGE, name)) needsJavaScript(node, `\`${name}\``);
  throw file.error('invalid-usage', node, name, USAGE[name]!);
}

type NamedArguments = Deferred & { fields: Value };

function namedArguments([fields, ...extra]: Value[], callee: Builtin, cx: Context): NamedArguments {
  if (fields?.kind !== 'struct' || extra.length) refuseBuiltin(callee, cx);
  const refuse = () => refuseBuiltin(callee, cx);
  return { kind: 'deferred', node: callee.node, hasMarkup: false, fields, render: refuse, lower: refuse };
}

/** The arguments of a helper or a modifier, of which the last may be `named({…})`. */
export function helperArguments(args: readonly Value[], cx: Context, receiver: Receiver): [Expr[], Named] {
  const last = args.at(-1);
  const fields = last?.kind === 'deferred' ? (last as Partial<NamedArguments>).fields : undefined;
  const params = (fields ? args.slice(0, -1) : args).map((arg) => lower(arg, cx, receiver));
  if (fields?.kind !== 'struct') return [params, []];
  const invalid = [...fields.fields.keys()].find((key) => !isSegment(key));
  if (invalid !== undefined) throw cx.unit.file.error('invalid-name', fields.node, invalid, 'a named argument');
  return [params, lowerFields(fields, cx, receiver)];
}

/** How many arguments Ember's keywords take. Those that open a block or are modifiers take no call at all. */
const ARITY = new Map<string, [min: number, max: number] | undefined>([
  ...['each', 'each-in', 'let', 'with', 'in-element', 'on', 'debugger', 'partial', 'else', 'as', 'attrs', 'mount'].map(
    (name): [string, undefined] => [name, undefined],
  ),
  ...['mut', 'readonly', 'unbound'].map((name): [string, [number, number]] => [name, [1, 1]]),
  ...['component', 'helper', 'modifier', 'fn'].map((name): [string, [number, number]] => [name, [1, Infinity]]),
  ['unless', [2, 3]],
  ['get', [2, 2]],
  ['log', [0, Infinity]],
  ['has-block', [0, 1]],
  ['has-block-params', [0, 1]],
]);

function callHelper({ name, node }: Builtin, args: Value[], cx: Context): Value {
  const { file } = cx.unit;
  if (!/^[a-z]/.test(name) || !isSegment(name.replaceAll('/', '-')))
    throw file.error('invalid-name', node, name, 'a helper');
  const [params, named] = helperArguments(args, cx, 'handlebars');
  if (!KEYWORDS.has(name)) checkResolved('helper', name, node, cx);
  if (!ARITY.has(name)) return plain(invoke({ kind: 'resolved', name }, params, named));

  const [min, max] = ARITY.get(name) ?? [Infinity, 0];
  const takesNamed = /^(component|helper|modifier)$/.test(name);
  const isBadBlock = name.startsWith('has-block') && args.some((arg) => stringOf(arg) === undefined);
  if (params.length < min || params.length > max || (named.length && !takesNamed) || isBadBlock) {
    throw file.error(
      'invalid-usage',
      node,
      name,
      "JavaScript's own form (`?:`, `.map()`, `const`), or the arguments that Ember's keyword takes",
    );
  }
  const wanted = args[0] && stringOf(args[0]);
  if (wanted && (name === 'component' || name === 'helper' || name === 'modifier'))
    file.requireName(name, wanted, node);
  return plain(keyword(name, params, named));
}

function action(callee: Builtin, args: Value[], cx: Context): Value {
  const [params, named] = helperArguments(args, cx, 'argument');
  if (!params.length) refuseBuiltin(callee, cx);
  const isGone = cx.unit.file.hasEmber('5.9');
  return plain(
    isGone ? runtime('jsx-action', [path({ kind: 'this' }), ...params], named) : keyword('action', params, named),
    OBJECT,
  );
}

/** Only Embers before 4.0 have outlets with a name. */
export function outlet(callee: Builtin, name?: string): Deferred {
  const value = name ? keyword('outlet', [literal(name)]) : path({ kind: 'keyword', name: 'outlet' });
  return {
    kind: 'deferred',
    node: callee.node,
    hasMarkup: true,
    render: () => [{ type: 'append', value }],
    lower: (cx) => refuseBuiltin(callee, cx),
  };
}

/** `yield(a, named({ to: 'header' }))` is Handlebars' own spelling of a named block. */
function yieldCall(callee: Builtin, args: Value[], node: t.Node, cx: Context): Value {
  const fields = (args.at(-1) as Partial<NamedArguments> | undefined)?.fields;
  if (fields?.kind !== 'struct') return callBlock('default', args, node);
  const to = fields.fields.size === 1 && stringOf(fields.fields.get('to') ?? plain(literal(null)));
  if (!to || !(isBlockName(to) || to === 'inverse')) refuseBuiltin(callee, cx);
  return callBlock(to, args.slice(0, -1), node);
}

/** A helper or modifier that this addon supplies only when the app has none of that name. */
export function overridable(name: string, cx: Context): { kind: 'runtime' | 'resolved'; name: string } {
  return { kind: cx.unit.file.options.standalone ? 'runtime' : 'resolved', name };
}

export function callBuiltin(callee: Builtin, args: Value[], node: t.Node, cx: Context): Value {
  if (callee.origin === 'helper') return callHelper(callee, args, cx);
  const spelt = callSpelling(callee, args, node, cx);
  if (spelt) return spelt;
  switch (callee.origin === 'component' ? undefined : callee.name) {
    case 'named':
      return namedArguments(args, callee, cx);
    case 'action':
      return action(callee, args, cx);
    case 'optional':
      return plain(
        invoke(overridable('optional', cx), args.length ? args.map((arg) => lower(arg, cx)) : [literal(null)]),
        OBJECT,
      );
    case 'outlet': {
      const name = args.length === 1 && !cx.unit.file.hasEmber('4.0') ? stringOf(args[0]!) : undefined;
      return args.length && !name ? refuseBuiltin(callee, cx) : outlet(callee, name);
    }
    case 'yield':
      return yieldCall(callee, args, node, cx);
    default:
      return refuseBuiltin(callee, cx);
  }
}
