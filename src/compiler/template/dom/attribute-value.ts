import { isBooleanAttribute, kindOf } from '../../../../addon/-private/dom/attributes';
import { type Expr, literal, runtime } from '../../shared/ir';
import { fixedText } from '../../shared/markup/dom-attributes';
import type { Context } from '../context';
import { lower } from '../lower';
import { ANY, BOOLEAN, constantOf, isOnly, NULLISH, NUMBER, STRING, typeOf, type Value } from '../values';

/** Ember agrees with React on these, for all but odd values. */
function needsNoCoercion(name: string, value: Value, tag: string | undefined): boolean {
  if (name === 'class')
    return value.kind === 'plain' ? value.type === ANY || !(value.type & BOOLEAN) : !(typeOf(value) & BOOLEAN);
  if (name === 'value') return tag === 'input' || tag === 'textarea';
  return (
    /^(disabled|checked)$/.test(name) &&
    (tag === 'input' || (name === 'disabled' && /^(button|select|textarea)$/.test(tag ?? '')))
  );
}

/** An attribute's value by React's rules, or nothing when it is never present. */
export function attributeValue(name: string, value: Value, cx: Context, tag?: string): Expr | undefined {
  const known = constantOf(value);
  if (known) {
    const text = fixedText(known.value, name, tag);
    // A `muted` attribute is read only when the browser's parser creates the element.
    return text === null ? undefined : literal(name === 'muted' ? true : text);
  }
  const expr = lower(value, cx);
  // A build also leaves out a function, and a class that is a boolean.
  if (needsNoCoercion(name, value, tag) && !cx.unit.file.options.isBuild) return expr;
  if (isBooleanAttribute(name) && isOnly(value, BOOLEAN)) return expr;
  if (isBooleanAttribute(name)) return runtime(cx.unit.file.options.isBuild ? 'jsx-flag' : 'jsx-truthy', [expr]);
  const kind = kindOf(name, tag);
  // Ember itself blocks `javascript:` in a link.
  const isLink = tag === 'a' && name === 'href';
  const isPlain = !kind || isLink;
  if (isOnly(value, STRING | NUMBER | NULLISH) && (isPlain || kind === 'spelledOut' || kind === 'flagOrText'))
    return expr;
  if (isPlain) return runtime('jsx-attr', [expr]);
  const needsTag = tag && (name === 'href' || name === 'data' || tag === 'iframe');
  return runtime('jsx-attr', [expr, literal(name), ...(needsTag ? [literal(tag)] : [])]);
}
