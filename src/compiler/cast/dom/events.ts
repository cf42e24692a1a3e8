import { nativeEvent } from '../../../../addon/-private/dom/events';
import { calleeName, type Expr, type Invocation, isRowParam, keyword, literal, runtime } from '../../ir';
import type { Context } from '../context';
import { lower } from '../lower';
import type { Prop } from '../markup/attributes';
import { BOOLEAN, isOnly, NULLISH, OBJECT, stringOf, type Value } from '../values';

/** Ember's `on` throws without a function, where React does nothing. */
function listener(type: string, handler: Value, expr: Expr, cx: Context): Expr {
  const { file, isModule } = cx.unit;
  const isForeign = !isModule && file.options.foreignHelpers?.includes('optional');
  const isFunction =
    handler.kind === 'closure' || (handler.kind === 'plain' && handler.type === OBJECT) || calleeName(expr) === 'fn';
  if (type === 'focusout' || (isForeign && !isFunction)) return runtime('jsx-handler', [expr]);
  return isFunction ? expr : runtime('optional', [expr]);
}

/** `on` would make the function again, and swap its listener, on each change in what it reads. */
function inlineHandler(type: string, making: Invocation): Invocation {
  const operands = calleeName(making) === 'jsx-call' ? making.params : [making.callee, ...making.params];
  const earlyInputs = operands.findLastIndex((operand) => !isRowParam(operand));
  return runtime('jsx-on', [literal(type), literal(earlyInputs), ...operands]);
}

export function eventModifier({ name, value, node }: Prop, tag: string, inputType: unknown, cx: Context): Invocation[] {
  if (isOnly(value, NULLISH | BOOLEAN)) return [];
  if (stringOf(value) !== undefined)
    throw cx.unit.file.error('invalid-usage', node, name, `a function: \`${name}={handler}\``);
  const [type, capture] = nativeEvent(name, tag, inputType);
  const expr = lower(value, cx);
  if (value.kind === 'closure' && expr.type === 'call' && !capture && type !== 'focusout')
    return [inlineHandler(type, expr)];
  return [keyword('on', [literal(type), listener(type, value, expr, cx)], capture ? [['capture', literal(true)]] : [])];
}
