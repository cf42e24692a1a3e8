// JSX as a value: it becomes a component, curried with what it reads from the template around it.
import {
  type Body,
  captureKey,
  type CaptureKey,
  type Expr,
  keyword,
  literal,
  type Local,
  type Node,
  path,
  repeating,
} from '../../ir';
import { type Visitor, walkExpr, walkNodes } from '../../ir-walk';
import { isCapitalised } from '../../parse/nodes';
import { resolverName, SAFE_COMPONENT } from '../../names';
import type { Context } from '../context';
import { render } from '../render';
import type { Markup } from '../values';
import { SPLATTRIBUTES } from './attributes';

/** `<Icon shape="star" />` is `(component "icon" shape="star")`, with no template of its own. */
function curried(nodes: Node[]): Expr | undefined {
  const [only, ...others] = nodes;
  if (only?.type !== 'element' || others.length || typeof only.tag !== 'string' || !isCapitalised(only.tag))
    return undefined;
  // Ember does not let `Input` and `Textarea` be curried by name everywhere.
  if (only.blocks.length || only.modifiers.length || /^(Input|Textarea)$/.test(only.tag)) return undefined;
  if (!only.attributes.every(({ name }) => name.startsWith('@'))) return undefined;
  return keyword(
    'component',
    [literal(resolverName(only.tag))],
    only.attributes.map(({ name, value }) => [name.slice(1), value!]),
  );
}

function findCaptures(root: Body, cx: Context): { inner: Set<Body>; captured: Map<CaptureKey, Expr> } {
  const { file } = cx.unit;
  const inner = new Set<Body>();
  const seen = new Set<Local>();
  const captured = new Map<CaptureKey, Expr>();
  const visitor: Visitor = {
    body(body) {
      inner.add(body);
      walkNodes(body.nodes, visitor);
    },
    node(node) {
      if (node.type === 'yield') throw file.error('children-as-value', node.origin);
      if (node.type === 'element' && node.attributes.some(({ name }) => name === SPLATTRIBUTES)) {
        throw file.error(
          'invalid-usage',
          node.origin,
          'attributes',
          'the prop as a function: `header={() => <h1 attributes />}`',
        );
      }
    },
    expr(expr) {
      const key = captureKey(expr);
      if (key === undefined) return true;
      if (typeof key === 'string' || !inner.has(key.home)) {
        captured.set(key, expr.type === 'path' ? path(expr.head) : expr);
      } else if (key.init && !seen.has(key)) {
        seen.add(key);
        walkExpr(key.init, visitor);
      }
      return false;
    },
  };
  visitor.body(root);
  return { inner, captured };
}

export function liftMarkup(markup: Markup, cx: Context): Expr {
  const { unit } = cx;
  const body = repeating();
  const firstLocal = unit.locals.length;
  body.nodes = render(markup, { ...cx, home: body });
  const locals = unit.locals.slice(firstLocal);

  const direct = curried(body.nodes);
  if (direct) {
    for (const local of locals) if (local.home === body) local.home = cx.home;
    return direct;
  }
  const { inner, captured } = findCaptures(body, cx);
  unit.requireModule(markup.node, 'JSX as a prop');
  const name = unit.freshName('Lifted');
  const captures = new Map([...captured.keys()].map((key, index) => [key, `captured${index}`]));
  unit.lifted.set(name, { body, locals: locals.filter(({ home }) => inner.has(home)), captures });
  const lifted = path({ kind: 'lexical', name });
  if (!captured.size) return lifted;
  return keyword(
    'component',
    [keyword(SAFE_COMPONENT, [lifted])],
    [...captured].map(([key, expr]) => [captures.get(key)!, expr]),
  );
}
