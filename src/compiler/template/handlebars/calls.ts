// The imported functions that spell what only Handlebars has.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { EMBER_KEYWORDS, SPELLINGS } from '../../shared/handlebars-names';
import { type Expr, invoke, keyword, literal, type Node, path, runtime } from '../../shared/ir';
import { angleBracketName, dasherize, isSegment, resolverName } from '../../shared/names';
import { callBuiltin, helperArguments } from '../builtins';
import { isTruthy } from '../conditions';
import type { Context } from '../context';
import { holdsMarkup } from '../holds-markup';
import { lower, lowerFields } from '../lower';
import { modifierCall } from '../markup/modifiers';
import { named } from '../share';
import { BOOLEAN, type Builtin, constant, type Deferred, OBJECT, plain, stringOf, type Value } from '../values';
import { rowsOf } from './rows';

/** `node` is the whole call. */
type Spelling = (args: Value[], node: t.Node, cx: Context) => Value | undefined;

const USAGE: Record<string, string> = {
  Let: '`<Let value={…}>{(name) => …}</Let>`',
  each: '`each(list).map(…)`',
  eachIn: '`eachIn(object).map(([key, value]) => …)`',
  hash: '`hash({ key: value })`',
  identity: '`key={identity(item)}`',
  invoke: '`invoke(helperOrComponent, …args)`',
  mount: "`{mount('engine', named({ model }))}`",
  on: "`{...on('click', handler, { once: true })}`",
  rawHtml: '`{rawHtml(text)}`',
  show: '`{show(value)}`',
  truthy: '`truthy(value)`',
};

/** What a template can use in one place only. Anywhere else, it makes the file a function. */
export function onlyInPlace(node: t.Node, what: string, fields: Partial<Deferred>): Deferred {
  const refuse = () => needsJavaScript(node, `\`${what}\` in this place`);
  return { kind: 'deferred', node, hasMarkup: false, render: refuse, lower: refuse, ...fields };
}

const appended = (node: t.Node, what: string, value: (cx: Context) => Expr, isHtml = false): Deferred =>
  onlyInPlace(node, what, { hasMarkup: true, render: (cx): Node[] => [{ type: 'append', value: value(cx), isHtml }] });

const truthy: Spelling = ([value, extra], _node, cx) => {
  if (!value || extra) return undefined;
  const test = holdsMarkup(value) ? isTruthy(value, cx) : lower(value, cx, 'handlebars');
  if (test.type === 'literal') return constant(!!test.value);
  return plain(keyword('if', [test, literal(true), literal(false)]), BOOLEAN);
};

const show: Spelling = ([value, extra], node) => {
  if (!value || extra) return undefined;
  return holdsMarkup(value) ? value : appended(node, 'show', (cx) => lower(value, cx, 'handlebars'));
};

const rawHtml: Spelling = ([value, extra], node) => {
  if (!value || extra) return undefined;
  // Old Embers print a literal in triple curlies as text.
  const asValue = (html: Expr) =>
    html.type === 'literal' && html.value != null ? runtime('jsx-concat', [html]) : html;
  return appended(node, 'rawHtml', (cx) => asValue(lower(value, cx)), true);
};

const hash: Spelling = ([fields, extra], node, cx) => {
  if (!fields || extra) return undefined;
  if (fields.kind !== 'struct' || ![...fields.fields.keys()].every(isSegment)) needsJavaScript(node, 'This `hash`');
  return plain(keyword('hash', [], lowerFields(fields, cx, 'handlebars')), OBJECT);
};

/** `{{callee a b=c}}`, where Ember finds out whether the callee is a helper or a component. */
const invokeAny: Spelling = ([callee, ...args], node, cx) => {
  if (!callee) return undefined;
  const name = stringOf(callee);
  if (name !== undefined && !isSegment(name.replaceAll('/', '-')))
    throw cx.unit.file.error('invalid-name', node, name, 'a helper or a component');
  if (name) cx.unit.file.requireName('helper or component', name, node);
  const target = name ? path({ kind: 'resolved', name }) : named(lower(callee, cx, 'handlebars'), 'callee', cx);
  const [params, fields] = helperArguments(args, cx, 'handlebars');
  const call: Expr = { type: 'call', callee: target, params, named: fields };
  const shown = name && !args.length ? target : call;
  return { ...appended(node, 'invoke', () => shown), hasMarkup: false, lower: () => call };
};

const mount: Spelling = (args, node, cx) => {
  const [params, fields] = helperArguments(args, cx, 'handlebars');
  if (params.length !== 1 || fields.some(([name]) => name !== 'model')) return undefined;
  return appended(node, 'mount', () => keyword('mount', params, fields));
};

const on: Spelling = ([type, handler, options, extra], node, cx) => {
  if (!type || !handler || extra) return undefined;
  if (options && options.kind !== 'struct') needsJavaScript(node, 'Options that are not written out');
  const params = [type, handler].map((arg) => lower(arg, cx, 'handlebars'));
  const fields = options ? lowerFields(options, cx, 'handlebars') : [];
  return onlyInPlace(node, 'on', { modifier: invoke({ kind: 'keyword', name: 'on' }, params, fields) });
};

/** Within a component, it says that a value is one of Ember's components, and no element's name. */
const asComponent: Spelling = ([value, extra], _node, cx) => {
  if (!value || extra) return undefined;
  if (value.kind === 'closure' || value.kind === 'builtin' || stringOf(value) !== undefined) return value;
  const reference = cx.unit.bind(lower(value, cx, 'handlebars'), 'Component', cx.home);
  reference.head.isYielded = true;
  return plain(reference);
};

const applyModifier: Spelling = ([modifier, ...args], node, cx) =>
  modifier && onlyInPlace(node, 'applyModifier', { modifier: modifierCall(modifier, args, node, cx) });

const BY_NAME: Record<string, Spelling> = {
  applyModifier,
  asComponent,
  each: ([list, extra], node) => list && (extra ? undefined : rowsOf('each', list, node)),
  eachIn: ([object, extra], node) => object && (extra ? undefined : rowsOf('each-in', object, node)),
  hash,
  identity: ([item, extra], node) => item && (extra ? undefined : onlyInPlace(node, 'identity', { identified: item })),
  invoke: invokeAny,
  mount,
  on,
  positional: (args, node) => onlyInPlace(node, 'positional', { positional: args }),
  rawHtml,
  show,
  truthy,
};

/** `component('ui/card')` and `helper('format-date')` stand for that name, as a tag or a callee. */
function byName(origin: string, [first, extra]: Value[], node: t.Node): Builtin | undefined {
  const name = first && !extra ? stringOf(first) : undefined;
  if (!name) return undefined;
  if (origin === 'helper') return { kind: 'builtin', origin, name, node, isNamed: true };
  const isTag = origin === 'component' && /^[a-z][\w/-]*$/.test(name) && resolverName(angleBracketName(name)) === name;
  return isTag ? { kind: 'builtin', origin, name, node } : undefined;
}

export function refuseSpelling({ name, node }: Builtin, cx: Context): never {
  throw cx.unit.file.error('invalid-usage', node, name, USAGE[name]!);
}

/** Nothing, if the callee is not one of these. */
export function callSpelling(callee: Builtin, args: Value[], node: t.Node, cx: Context): Value | undefined {
  const { name, origin } = callee;
  if (origin !== 'dialect' && !(origin === 'react' && name === 'applyModifier')) return undefined;
  if (EMBER_KEYWORDS.has(name))
    return (
      byName(name, args, node) ?? callBuiltin({ ...callee, origin: 'helper', name: dasherize(name) }, args, node, cx)
    );
  const result = Object.hasOwn(BY_NAME, name) ? BY_NAME[name]!(args, node, cx) : undefined;
  return result ?? (SPELLINGS.has(name) ? refuseSpelling(callee, cx) : undefined);
}
