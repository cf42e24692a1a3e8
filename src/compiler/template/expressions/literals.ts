import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { keyword, literal, runtime } from '../../shared/ir';
import { staticKey } from '../../shared/parse/nodes';
import type { Context } from '../context';
import { lower } from '../lower';
import { render } from '../render';
import {
  type Choice,
  constant,
  constantOf,
  isOnly,
  NUMBER,
  OBJECT,
  plain,
  STRING,
  stringOf,
  UNDEFINED,
  type Value,
} from '../values';
import { evaluate } from './evaluate';
import { globalExpr } from './globals';

/** Handlebars reads only plain decimals. */
export function numberLiteral(value: number): Value {
  const text = Object.is(value, -0) ? '-0' : String(value);
  if (/^-?\d+(\.\d+)?$/.test(text) && text !== '-0') return constant(value);
  return plain(runtime('jsx-call', [globalExpr('Number'), literal(text)]), NUMBER);
}

export function bigIntLiteral({ value }: t.BigIntLiteral): Value {
  return plain(runtime('jsx-call', [globalExpr('BigInt'), literal(String(value))]), OBJECT);
}

/** Joins values as text. Ember's `concat` drops null, so it serves only for what is known to be text. */
export function concatenate(parts: Value[], cx: Context): Value {
  const kept = parts.filter((part) => stringOf(part) !== '');
  if (kept.every(constantOf)) {
    const texts = kept.map((part) => String(constantOf(part)!.value));
    for (const text of texts) cx.unit.file.grow(text.length);
    return constant(texts.join(''));
  }
  // `a ?? ''` asks for what `concat` does anyway. In an attribute, that needs some text beside it.
  const dropsNull = (part: Value): part is Choice =>
    part.kind === 'choice' && !!part.isOrEmpty && kept.some(constantOf);
  const isText = kept.every((part) => isOnly(part, STRING | NUMBER) || dropsNull(part));
  const params = kept.map((part) => lower(isText && dropsNull(part) ? part.then : part, cx));
  return plain(isText ? keyword('concat', params) : runtime('jsx-concat', params), STRING);
}

export function templateLiteral({ quasis, expressions }: t.TemplateLiteral, cx: Context): Value {
  const parts = quasis.flatMap(({ value }, index) => {
    const expression = expressions[index];
    return expression ? [constant(value.cooked), evaluate(expression, cx)] : [constant(value.cooked)];
  });
  return concatenate(parts, cx);
}

/** The values of a list of expressions, unless it spreads something of unknown length. */
export function evaluateAll(nodes: readonly (t.Node | null)[], cx: Context): Value[] | undefined {
  const values: Value[] = [];
  for (const node of nodes) {
    if (node?.type === 'SpreadElement') {
      const spread = evaluate(node.argument, cx);
      if (spread.kind !== 'list') return undefined;
      cx.unit.file.spend(node, spread.items.length);
      for (const item of spread.items) values.push(item);
    } else {
      values.push(node ? evaluate(node, cx) : UNDEFINED);
    }
  }
  return values;
}

export function arrayLiteral(node: t.ArrayExpression, cx: Context): Value {
  const items = evaluateAll(node.elements, cx);
  if (items) return { kind: 'list', node, items };
  if (!cx.unit.file.survey.jsxIn(node)) return needsJavaScript(node, 'Spread');
  // `[<li />, ...items.map(…)]` renders as if nothing were spread.
  const parts = node.elements.map((item) =>
    item ? evaluate(item.type === 'SpreadElement' ? item.argument : item, cx) : UNDEFINED,
  );
  return {
    kind: 'deferred',
    node,
    hasMarkup: true,
    render: (here) => parts.flatMap((part) => render(part, here)),
    lower: () => needsJavaScript(node, 'Spread'),
  };
}

export function objectLiteral(node: t.ObjectExpression, cx: Context): Value {
  const entries: [key: Value, value: Value][] = [];
  for (const property of node.properties) {
    if (property.type === 'ObjectMethod') return needsJavaScript(node, 'A method');
    if (property.type === 'SpreadElement') {
      const spread = evaluate(property.argument, cx);
      if (spread.kind !== 'struct') return needsJavaScript(node, 'Spread');
      for (const [key, field] of spread.fields) entries.push([constant(key), field]);
    } else {
      const key = staticKey(property.key, property.computed);
      if (key === '__proto__' && !property.computed) return needsJavaScript(node, '`__proto__`');
      entries.push([key === undefined ? evaluate(property.key, cx) : constant(key), evaluate(property.value, cx)]);
    }
  }
  if (!entries.every(([key]) => constantOf(key))) {
    return plain(
      runtime(
        'jsx-object',
        entries.flat().map((part) => lower(part, cx)),
      ),
      OBJECT,
    );
  }
  return {
    kind: 'struct',
    node,
    fields: new Map(entries.map(([key, value]) => [String(constantOf(key)!.value), value])),
  };
}
