import { DERIVED_PROPS, eventOf, HANDLER_PROP, isCustomElement } from '../../../../addon/-private/dom/events/names';
import { calleeName, type Expr, type Invocation, keyword, literal, runtime } from '../../shared/ir';
import { BROWSER_GLOBALS } from '../../shared/markup/globals';
import type { Context } from '../context';
import { lower } from '../lower';
import type { Prop } from '../markup/attributes';
import { BOOLEAN, isOnly, NULLISH, OBJECT, stringOf, type Value } from '../values';

/** The dialect's `onkeyup` is a property of the element. A custom element has none for its own events. */
export function isHandler({ name, value }: Prop, tag: string): boolean {
  if (!isCustomElement(tag)) return HANDLER_PROP.test(name);
  return /^on./.test(name) && !Object.hasOwn(BROWSER_GLOBALS, name) && !isOnly(value, ~OBJECT);
}

/** Ember's `on` throws without a function, where React does nothing. */
function listener(handler: Value, expr: Expr, cx: Context): Expr {
  const isFunction =
    handler.kind === 'closure' || (handler.kind === 'plain' && handler.type === OBJECT) || calleeName(expr) === 'fn';
  if (isFunction) return expr;
  return runtime(cx.unit.file.options.foreignHelpers?.includes('optional') ? 'jsx-handler' : 'optional', [expr]);
}

/** React's `onChange` comes with each keystroke. Controls that take none keep the native event. */
function nearestEvent(type: string, tag: string, inputType: string | undefined): string {
  const takesKeys = tag !== 'select' && !isCustomElement(tag) && !/^(checkbox|radio|file)$/.test(inputType ?? '');
  return type === 'change' && takesKeys ? 'input' : type;
}

export function eventModifier(prop: Prop, tag: string, inputType: string | undefined, cx: Context): Invocation[] {
  const { name, value, node } = prop;
  const { file } = cx.unit;
  if (isOnly(value, NULLISH | BOOLEAN)) return [];
  if (stringOf(value) !== undefined) throw file.error('invalid-usage', node, name, `a function: \`${name}={handler}\``);
  const [type, capture] = eventOf(name, tag, BROWSER_GLOBALS);
  const expr = lower(value, cx);
  const deaf = type === 'focusout' ? runtime('jsx-handler', [expr]) : undefined;
  const isNative = !isCustomElement(tag) && !Object.values(DERIVED_PROPS).some((props) => props.test(name));
  if (file.options.isBuild) return [runtime(isNative ? 'jsx-listen' : 'jsx-on', [literal(name), deaf ?? expr])];
  const params = [literal(nearestEvent(type, tag, inputType)), deaf ?? listener(value, expr, cx)];
  return [keyword('on', params, capture ? [['capture', literal(true)]] : [])];
}
