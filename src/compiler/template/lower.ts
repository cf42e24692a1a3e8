// From a value to the Handlebars expression that computes it.
import { needsJavaScript } from '../shared/compilation';
import { type Expr, keyword, literal, type Named, runtime } from '../shared/ir';
import { isSegment } from '../shared/names';
import { refuseBuiltin } from './builtins';
import type { Context } from './context';
import { curryMarkup } from './markup/curry';
import type { Choice, Struct, Value } from './values';
import { holdsMarkup } from './holds-markup';

/**
 * Who receives the value. JavaScript takes only `data`. A component can render JSX that it gets as an `argument`.
 * Ember's own `hash` is enough for what stays within `handlebars`.
 */
export type Receiver = 'data' | 'argument' | 'handlebars';

export function lowerFields(struct: Struct, cx: Context, receiver: Receiver): Named {
  return [...struct.fields].map(([key, field]) => [key, lower(field, cx, receiver)]);
}

function objectOf(fields: Named, receiver: Receiver = 'data'): Expr {
  if (!fields.every(([key]) => isSegment(key))) {
    return runtime(
      'jsx-object',
      fields.flatMap(([key, field]) => [literal(key), field]),
    );
  }
  return receiver === 'handlebars' ? keyword('hash', [], fields) : runtime('jsx-object', [], fields);
}

export function inlineIf(test: Expr, then: Expr, otherwise: Expr): Expr {
  const isUndefined = otherwise.type === 'literal' && otherwise.value === undefined;
  return keyword('if', isUndefined ? [test, then] : [test, then, otherwise]);
}

function lowerChoice({ test, then, otherwise }: Choice, cx: Context, receiver: Receiver): Expr {
  return inlineIf(test, lower(then, cx, receiver), lower(otherwise, cx, receiver));
}

function lowerOnce(value: Value, cx: Context, receiver: Receiver): Expr {
  const { file } = cx.unit;
  switch (value.kind) {
    case 'plain':
      return value.expr;
    case 'choice':
      return lowerChoice(value, cx, receiver);
    case 'list':
      // A component that renders the array itself would print its items as text.
      return keyword(
        'array',
        value.items.map((item) => lower(item, cx, item.kind === 'struct' ? receiver : 'data')),
      );
    case 'struct':
      return objectOf(lowerFields(value, cx, receiver), receiver);
    case 'closure':
      return needsJavaScript(value.node, 'A function');
    case 'deferred':
      return value.lower(cx);
    case 'markup':
      if (receiver === 'data') throw file.error('jsx-out-of-sight', value.node);
      return curryMarkup(value, cx);
    case 'props':
      return needsJavaScript(value.node, 'Using all the props as one value');
    case 'children':
      throw file.error('children-as-value', value.node);
    case 'builtin':
      if (value.origin === 'component') return keyword('component', [literal(value.name)]);
      return value.isNamed ? keyword('helper', [literal(value.name)]) : refuseBuiltin(value, cx);
  }
}

export function lower(value: Value, cx: Context, receiver: Receiver = 'data'): Expr {
  if (value.kind === 'plain') return value.expr;
  cx.unit.file.spend(value.node);
  const sharing = 'sharing' in value ? value.sharing : undefined;
  if (!sharing || (receiver === 'data' && holdsMarkup(value))) return lowerOnce(value, cx, receiver);
  if (!sharing.expr) {
    const expr = lowerOnce(value, { ...cx, home: sharing.home }, receiver);
    sharing.expr = expr.type === 'call' ? cx.unit.bind(expr, sharing.hint, sharing.home, sharing.isTemporary) : expr;
  }
  return sharing.expr;
}
