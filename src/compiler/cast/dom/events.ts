import { nativeEvent } from '../../../../addon/-private/dom/events';
import { calleeName, type Expr, type Invocation, keyword, literal, runtime } from '../../ir';
import type { Context } from '../context';
import { lower } from '../lower';
import type { Prop } from '../markup/attributes';
import { BOOLEAN, isOnly, NULLISH, OBJECT, stringOf, type Value } from '../values';

/** Ember's `on` throws without a function, where React does nothing. */
function listener(type: string, handler: Value, cx: Context): Expr {
  const { file, isModule } = cx.unit;
  const expr = lower(handler, cx);
  const isForeign = !isModule && file.options.foreignHelpers?.includes('optional');
  const isFunction =
    handler.kind === 'closure' || (handler.kind === 'plain' && handler.type === OBJECT) || calleeName(expr) === 'fn';
  if (type === 'focusout' || (isForeign && !isFunction)) return runtime('jsx-handler', [expr]);
  return isFunction ? expr : runtime('optional', [expr]);
}

export function eventModifier({ name, value, node }: Prop, tag: string, inputType: unknown, cx: Context): Invocation[] {
  if (isOnly(value, NULLISH | BOOLEAN)) return [];
  if (stringOf(value) !== undefined)
    throw cx.unit.file.error('invalid-usage', node, name, `a function: \`${name}={handler}\``);
  const [type, capture] = nativeEvent(name, tag, inputType);
  return [keyword('on', [literal(type), listener(type, value, cx)], capture ? [['capture', literal(true)]] : [])];
}
