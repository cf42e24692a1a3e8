// From a value to what React would show for it.
import { block, branch, calleeName, type Expr, ifBlock, keyword, literal, type Node, runtime } from '../shared/ir';
import { type Context, resume } from './context';
import { compare } from './expressions/operators';
import { holdsMarkup } from './holds-markup';
import { lower } from './lower';
import { renderMarkup } from './markup/element';
import { isOneElement } from './markup/same-element';
import { renderVariants } from './markup/variants';
import { yieldTo } from './slots';
import { BOOLEAN, type Choice, isOnly, NULLISH, NUMBER, OBJECT, plain, type Plain, STRING, type Value } from './values';

const TEXT_METHODS =
  /^(to[A-Z]\w*(String|Case)|toString|toFixed|toPrecision|join|trim\w*|pad\w+|repeat|replace\w*|substring|charAt|format|stringify)$/;

/** Ember renders a component that it finds at a path, but prints one that a helper returns. */
function mayReturnComponent(expr: Expr): boolean {
  if (expr.type !== 'call' || expr.callee.head.kind === 'resolved') return false;
  const [, method] = expr.params;
  return !(calleeName(expr) === 'jsx-method' && method?.type === 'literal' && TEXT_METHODS.test(String(method.value)));
}

function appendResult(expr: Expr, cx: Context): Node[] {
  const body = branch([]);
  body.nodes.push({ type: 'append', value: cx.unit.param('value', body) });
  return [block('let', expr, body)];
}

function renderPlain(value: Plain, cx: Context): Node[] {
  const { expr } = value;
  if (isOnly(value, BOOLEAN | NULLISH)) return [];
  if (expr.type === 'literal') return expr.value === '' ? [] : [{ type: 'text', text: String(expr.value) }];
  if (cx.unit.showsAsReact && value.type & (OBJECT | BOOLEAN)) return appendResult(runtime('jsx-show', [expr]), cx);
  if (!(value.type & OBJECT)) return [{ type: 'append', value: expr }];
  if (!mayReturnComponent(expr)) {
    if (expr.type === 'path' && expr.head.kind === 'local' && expr.head.init && mayReturnComponent(expr.head.init)) {
      expr.head.isTemporary = false;
    }
    return [{ type: 'append', value: expr }];
  }
  return appendResult(expr, cx);
}

/** The left side of `&&` or `||`, when it is the result: React shows nothing for a boolean. */
function renderTested(value: Value, hidden: boolean, cx: Context): Node[] {
  if (value.kind !== 'plain' || isOnly(value, ~BOOLEAN) || isOnly(value, BOOLEAN | NULLISH)) return render(value, cx);
  const isShown = compare('!==', value.expr, literal(hidden), cx);
  return hidden
    ? [ifBlock(isShown, render(value, cx))]
    : render(plain(keyword('if', [isShown, value.expr]), STRING), cx);
}

function renderChoice(choice: Choice, cx: Context): Node[] {
  const { test, then, otherwise, operator } = choice;
  if (isOnly(choice, BOOLEAN | NULLISH)) return [];
  if (isOnly(choice, STRING | NUMBER | NULLISH)) return [{ type: 'append', value: lower(choice, cx) }];
  if (isOneElement(choice, cx)) return renderVariants(choice, cx);
  const shown = operator === '||' ? renderTested(then, true, cx) : render(then, cx);
  if (operator !== '&&') return [ifBlock(test, shown, render(otherwise, cx))];
  return [ifBlock(test, shown, holdsMarkup(then) ? [] : renderTested(otherwise, false, cx))];
}

export function render(value: Value, cx: Context): Node[] {
  if (value.kind === 'plain') return renderPlain(value, cx);
  const { file } = cx.unit;
  file.spend(value.node);
  switch (value.kind) {
    case 'markup':
      return renderMarkup(value, resume(value.cx, cx));
    case 'choice':
      return renderChoice(value, cx);
    case 'list':
      return value.items.flatMap((item) => render(item, cx));
    case 'deferred':
      return value.render(cx);
    case 'children':
      return [yieldTo(value.block ?? 'default', [], value.node, cx)];
    case 'builtin':
      return renderPlain(plain(lower(value, cx)), cx);
    case 'closure':
    case 'struct':
    case 'props':
      throw file.error('not-renderable', value.node, value.kind === 'closure' ? 'A function' : 'An object');
  }
}
