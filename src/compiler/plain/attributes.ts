// An attribute's value, left to Ember's rules.
import { isBooleanAttribute } from '../../../addon/-private/dom/attributes';
import { type Element, type Expr, keyword, literal } from '../shared/ir';
import type { Expressions } from './expressions';
import { asTest, withoutFalse } from './logic';
import { noted } from './notes';
import { isBoolean, isLiteral, isScalar, operands } from './shapes';

/** These spell a boolean out. Ember does so only between quotes. */
const SPELT_OUT =
  /^(data-|contenteditable$|aria-(atomic|busy|checked|current|disabled|expanded|haspopup|hidden|invalid|modal|multi\w+|pressed|readonly|required|selected)$)/;

/** `[a, b && c].filter(Boolean).join(' ')`, as a list of classes between quotes. */
function classList(expr: Expr): Expr | undefined {
  const [filtered, join, separator] = operands(expr, 'jsx-method');
  const [list, filter, test] = operands(filtered, 'jsx-method');
  const isIdiom =
    isLiteral(join, 'join') &&
    isLiteral(separator, ' ') &&
    isLiteral(filter, 'filter') &&
    isLiteral(operands(test, 'jsx-global')[0], 'Boolean');
  const names = isIdiom ? operands(list, 'array') : [];
  return names.length ? keyword('concat', names.flatMap((name) => [literal(' '), name]).slice(1)) : undefined;
}

function classes(expr: Expr): Expr {
  const list = classList(expr) ?? expr;
  const parts = operands(list, 'concat');
  return parts.length ? keyword('concat', parts.map(withoutFalse)) : withoutFalse(list);
}

/** These throw for `undefined`, which quotes turn into no attribute. */
const isGauge = (tag: Element['tag'], name: string): boolean =>
  (tag === 'progress' || tag === 'meter') && /^(value|min|max|low|high|optimum)$/.test(name);

/** `jsx-attr` blocks a `javascript:` URL and leaves out a function. Not every Ember does so for these. */
const mayRunScript = (tag: Element['tag'], name: string): boolean =>
  /^(action|formaction|xlink:href)$/i.test(name) ||
  (tag === 'object' && name === 'data') ||
  (name === 'href' && tag !== 'a' && tag !== 'link');

export function attributeValue(tag: Element['tag'], name: string, written: Expr, expressions: Expressions): Expr {
  const [coerced] = mayRunScript(tag, name) ? [] : operands(written, 'jsx-attr');
  const value = expressions.value(coerced ?? written);
  if (name === 'class') return classes(value);
  if (isBooleanAttribute(name) && operands(written, 'jsx-truthy').length)
    return isBoolean(asTest(value)) ? asTest(value) : noted(asTest(value), 'flag');
  if (!coerced) return value;
  if (SPELT_OUT.test(name) || isGauge(tag, name))
    return operands(value, 'concat').length ? value : keyword('concat', [value]);
  const shown = withoutFalse(value);
  return isScalar(shown) && !isBoolean(shown) ? shown : noted(shown, 'attribute');
}
