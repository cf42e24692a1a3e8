// React computes a key within each row. Ember wants it before the row exists.
import type * as t from '@babel/types';
import {
  calleeName,
  definitionOf,
  type Expr,
  type Invocation,
  keyword,
  literal,
  type Local,
  runtime,
} from '../../shared/ir';
import { isSame } from '../../shared/ir-walk';
import type { Context } from '../context';
import { ECOSYSTEM_HELPERS } from '../../shared/names';
import { term } from '../expressions/fresh-operands';
import { lower } from '../lower';
import { keyOf } from '../markup/attributes';
import { choose, type Value } from '../values';

/** Separates a row from its key. Branches that render no element have no say in it. */
export function takeKey(row: Value, cx: Context): { row: Value; key?: Expr } {
  if (row.kind === 'markup') {
    const key = keyOf(row.node, { ...row.cx, home: cx.home });
    return { row: { ...row, isKeyed: true }, key: key && lower(key, cx) };
  }
  if (row.kind !== 'choice') return { row };
  cx.unit.file.spend(row.node);
  const [then, otherwise] = [takeKey(row.then, cx), takeKey(row.otherwise, cx)];
  const differ = then.key && otherwise.key && !isSame(then.key, otherwise.key);
  return {
    row: choose(row.test, then.row, otherwise.row, row.node, row.operator),
    key: differ ? keyword('if', [row.test, then.key!, otherwise.key!]) : (then.key ?? otherwise.key),
  };
}

const OPERATORS = new Map([...ECOSYSTEM_HELPERS].map(([operator, name]) => [name, operator]));

/** Rewrites a key as terms, which `jsx-keyed` evaluates for each item. */
export class KeyTerms {
  constructor(
    private readonly item: Local,
    private readonly index: Local,
    private readonly node: t.Node,
    private readonly cx: Context,
  ) {}

  /** The path within the item, for the keys that `{{#each}}` can follow by itself. */
  pathOf(expr: Expr): string[] | undefined {
    if (expr.type === 'literal') return undefined;
    if (expr.type === 'path') {
      const start =
        expr.head === this.item ? [] : expr.head.kind === 'local' && expr.head.init && this.pathOf(expr.head.init);
      return start ? [...start, ...expr.tail] : undefined;
    }
    const [object, name] = expr.params;
    const reads =
      /^(get|jsx-get|jsx-nth)$/.test(calleeName(expr) ?? '') &&
      name?.type === 'literal' &&
      /^[\w$-]+$/.test(String(name.value));
    const start = reads && this.pathOf(object!);
    return start ? [...start, String(name.value)] : undefined;
  }

  of(expr: Expr): Expr {
    this.cx.unit.file.spend(this.node);
    const within = this.pathOf(expr);
    if (within) return term('item', within.map(literal));
    if (expr.type === 'call') return this.ofCall(expr);
    if (expr.type === 'literal' || expr.head.kind !== 'local' || expr.head.home !== this.cx.home) return expr;
    const start = expr.head === this.index ? term('index', []) : this.of(expr.head.init!);
    return expr.tail.reduce((object, name) => term('get', [object, literal(name)]), start);
  }

  private ofCall(call: Invocation): Expr {
    const name = calleeName(call);
    const params = call.params.map((param) => this.of(param));
    const [first, second] = params as [Expr, Expr];
    if (name === 'jsx-term') return { ...call, params };
    if (name && OPERATORS.has(name)) return term('op', [first, literal(OPERATORS.get(name)), second]);
    if (name === 'jsx-truthy' || name === 'jsx-not')
      return term('if', [first, literal(name === 'jsx-truthy'), literal(name === 'jsx-not')]);
    if (name && /^(jsx-)?(if|op|get|concat|method|call|array)$/.test(name))
      return term(name.replace('jsx-', ''), params);

    // Anything else must be the same for every row.
    const named = call.named.map(([key, value]) => [key, this.of(value)] as const);
    const callee = this.of(call.callee);
    if ([callee, ...params, ...named.map(([, value]) => value)].some((operand) => calleeName(operand) === 'jsx-term')) {
      throw this.cx.unit.file.error('unsupported-key', this.node);
    }
    return { ...call, params, named };
  }
}

/** Fixed text around a key does not change which rows are the same. */
function essence(written: Expr): Expr {
  const key = definitionOf(written);
  if (key.type !== 'call') return key;
  const name = calleeName(key) ?? '';
  const isText = (param: Expr) => param.type === 'literal' && typeof param.value === 'string';
  const joins =
    name.endsWith('concat') ||
    (name === 'jsx-op' &&
      key.params.length > 2 &&
      key.params.every((param, at) => at % 2 === 0 || (param.type === 'literal' && param.value === '+')));
  const varying = key.params.filter((param) => !isText(param));
  return joins && varying.length === 1 ? essence(varying[0]!) : key;
}

/** The `key` that a loop of Ember's can follow by itself, if there is one. `byPosition` is its name for `index`. */
export function keyOfRows(
  written: Expr | undefined,
  item: Local,
  index: Local,
  byPosition: string,
  node: t.Node,
  cx: Context,
): Expr | undefined {
  if (!written) return literal('@index');
  const key = essence(written);
  if (key.type === 'path' && key.head === index) return literal(byPosition);
  const terms = new KeyTerms(item, index, node, cx);
  const within = terms.pathOf(key);
  if (within) return literal(within.join('.') || '@identity');
  const [object, name] = key.type === 'call' && calleeName(key) === 'get' ? key.params : [];
  const isOfItem = object?.type === 'path' && object.head === item && !object.tail.length;
  return isOfItem && name && calleeName(terms.of(name)) !== 'jsx-term' ? name : undefined;
}

export interface RowIdentity {
  items: Expr;
  key: Expr;
  /** Each row is a pair of an item and its key. */
  wrapsItems?: boolean;
}

export function identifyRows(
  written: Expr | undefined,
  items: Expr,
  item: Local,
  index: Local,
  node: t.Node,
  cx: Context,
): RowIdentity {
  const key = keyOfRows(written, item, index, '@index', node, cx);
  if (key) return { items, key };
  const computed = new KeyTerms(item, index, node, cx).of(essence(written!));
  return { items: runtime('jsx-keyed', [items, computed]), key: literal('key'), wrapsItems: true };
}
