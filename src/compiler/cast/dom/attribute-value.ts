import { attributeText, isBooleanAttribute } from '../../../../addon/-private/dom/attributes';
import { type Expr, literal, runtime } from '../../ir';
import type { Context } from '../context';
import { lower } from '../lower';
import { ANY, BOOLEAN, constantOf, isOnly, NULLISH, NUMBER, STRING, typeOf, type Value } from '../values';

/** Ember already agrees with React on these, whatever the value. */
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
    const text = attributeText(known.value, name);
    // A `muted` attribute is read only when the browser's parser creates the element.
    return text === null ? undefined : literal(name === 'muted' ? true : text);
  }
  const expr = lower(value, cx);
  if (needsNoCoercion(name, value, tag)) return expr;
  if (isBooleanAttribute(name)) return isOnly(value, BOOLEAN) ? expr : runtime('jsx-truthy', [expr]);
  const isSpecial = attributeText(true, name) !== null || attributeText('', name) === null;
  if (isOnly(value, STRING | NUMBER | NULLISH) && name !== 'src') return expr;
  return runtime('jsx-attr', isSpecial ? [expr, literal(name)] : [expr]);
}
