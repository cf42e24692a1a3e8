// JSX as an argument. Handlebars can say only a component with arguments of its own.
import { needsJavaScript } from '../../shared/compilation';
import { type Expr, keyword, literal, type Node, repeating } from '../../shared/ir';
import { resolverName } from '../../shared/names';
import { isCapitalised } from '../../shared/parse/nodes';
import type { Context } from '../context';
import { render } from '../render';
import type { Markup } from '../values';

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

export function curryMarkup(markup: Markup, cx: Context): Expr {
  const { locals } = cx.unit;
  const body = repeating();
  const firstLocal = locals.length;
  const expr = curried(render(markup, { ...cx, home: body })) ?? needsJavaScript(markup.node, 'JSX as a prop');
  for (const local of locals.slice(firstLocal)) if (local.home === body) local.home = cx.home;
  return expr;
}
