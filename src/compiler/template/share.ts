import type { Expr, Path } from '../shared/ir';
import type { Context } from './context';
import { plain, type Value } from './values';

export function shareExpr(expr: Expr, cx: Context): Expr {
  return expr.type === 'call' ? cx.unit.bind(expr, 'value', cx.home, true) : expr;
}

/** An expression as a path, for the places that take nothing else. */
export function named(expr: Expr, hint: string, cx: Context): Path {
  return expr.type === 'path' ? expr : cx.unit.bind(expr, hint, cx.home);
}

/** Makes a value safe to use more than once. `name` is the user's own name for it. */
export function share(value: Value, cx: Context, name?: string): Value {
  const hint = name ?? 'value';
  switch (value.kind) {
    case 'plain':
      return value.expr.type === 'call' ? plain(cx.unit.bind(value.expr, hint, cx.home, !name), value.type) : value;
    case 'choice':
    case 'list':
    case 'struct':
    case 'closure':
    case 'deferred': {
      if (value.sharing) return value;
      const shared = { ...value, sharing: { hint, home: cx.home, isTemporary: !name } };
      if (shared.kind === 'choice') {
        shared.test = shareExpr(shared.test, cx);
        shared.then = share(shared.then, cx);
        shared.otherwise = share(shared.otherwise, cx);
      } else if (shared.kind === 'list') {
        shared.items = shared.items.map((item) => share(item, cx));
      } else if (shared.kind === 'struct') {
        shared.fields = new Map([...shared.fields].map(([key, field]) => [key, share(field, cx)]));
      }
      return shared;
    }
    default:
      return value;
  }
}
