// Replaces this addon's helpers with Ember's and the ecosystem's, from the inside out.
import type { Compilation } from '../shared/compilation';
import { calleeName, type Expr, type Invocation, keyword, literal, type Local, type Path, path } from '../shared/ir';
import { action, arrow, ARROW, functionCall, methodCall } from './calls';
import { asTest, choose, negated, not, toBoolean, truthOf } from './logic';
import { noted } from './notes';
import { concat, type HasMath, operation } from './operators';
import { helperCount, isHarmless, isNumber, valueOf } from './shapes';

/** Up to this many helpers, an expression reads better repeated than named `value`. */
const SHORT = 3;

/** An array or an object that is written twice would be two. */
const makesObject = (expr: Expr): boolean =>
  expr.type === 'call' && (/^(array|hash)$/.test(calleeName(expr) ?? '') || expr.params.some(makesObject));

function read(object: Expr, key: Expr): Expr | undefined {
  if (key.type !== 'literal') {
    const call = keyword('get', [object, key]);
    return isNumber(key) ? call : noted(call, 'dotted-key');
  }
  const name = String(key.value);
  if (object.type === 'literal' || !/^[^.]+$/.test(name)) return undefined;
  return keyword('get', [object, /^(0|[1-9]\d{0,8})$/.test(name) ? literal(Number(name)) : key]);
}

export class Expressions {
  private readonly readings = new Map<Local, Expr>();
  private readonly hasMath: HasMath;

  constructor(readonly file: Compilation) {
    this.hasMath = (name) => !!file.options.plain?.mathHelpers.includes(name);
  }

  test(expr: Expr): Expr {
    return asTest(this.value(expr));
  }

  value(expr: Expr): Expr {
    if (expr.type === 'literal') return expr;
    if (expr.type === 'path') return this.variable(expr);
    const call = this.operandsOf(expr);
    return this.replacement(call) ?? call;
  }

  /** The same call, with plain operands. */
  operandsOf(call: Invocation): Invocation {
    return {
      ...call,
      callee: this.name(call.callee),
      params: call.params.map((param) => this.value(param)),
      named: call.named.map(([key, value]) => [key, this.value(value)]),
    };
  }

  /** For a place that takes only a path. */
  name(written: Path): Path {
    const expr = this.variable(written);
    return expr.type === 'path' ? expr : written;
  }

  private variable(written: Path): Expr {
    const { head, tail } = written;
    if (head.kind !== 'local' || !head.init) return written;
    if (!this.readings.has(head)) this.readings.set(head, this.reading(head, this.value(head.init)));
    const reading = this.readings.get(head)!;
    if (!tail.length) return reading;
    return reading.type === 'path' ? path(reading.head, [...reading.tail, ...tail]) : written;
  }

  /** What to write for a variable. The user's own keep their names. */
  private reading(local: Local, init: Expr): Expr {
    local.init = init;
    local.isTemporary ||= local.hint === 'value';
    if (init.type === 'path') return init;
    if (!local.isTemporary) return path(local);
    if (helperCount(init) <= SHORT && isHarmless(init) && !makesObject(init)) return init;
    // A `not` stays outside, where a condition can swap its branches instead.
    const opposite = negated(init);
    local.init = opposite ?? init;
    return opposite ? not(path(local)) : path(local);
  }

  private replacement(call: Invocation): Expr | undefined {
    const { params, named } = call;
    const [first, second, third] = params as [Expr, Expr, Expr?];
    switch (calleeName(call)) {
      case 'if':
        return choose(asTest(first), second, third);
      case 'jsx-truthy':
        return toBoolean(truthOf(first));
      case 'jsx-not':
        return not(truthOf(first));
      case 'jsx-op':
        return operation(params, this.hasMath);
      case 'concat':
      case 'jsx-concat':
        return params.length ? concat(params) : undefined;
      case 'jsx-get':
        // Before 3.24, `get` finds little in a string.
        return this.file.hasEmber('3.24') ? read(first, second) : undefined;
      case 'jsx-nth':
        return noted(keyword('get', [first, literal(valueOf(second))]), 'position');
      case 'jsx-object':
        return params.length ? undefined : keyword('hash', [], named);
      case 'jsx-method':
        return methodCall(params, this.hasMath);
      case 'jsx-call':
        return functionCall(params, this.file.hasEmber('4.5'));
      case 'jsx-action':
        return action(call);
      case ARROW:
        return arrow(first, params.slice(1));
      default:
        return undefined;
    }
  }
}
