import type * as t from '@babel/types';
import { needsJavaScript } from '../shared/compilation';
import type { ComponentSite } from '../shared/file/components';
import type { Outline } from '../shared/file/outline';
import { findAttribute } from '../shared/markup/jsx-attributes';
import { isFunction } from '../shared/parse/nodes';
import { evaluate } from './expressions/evaluate';
import { holdsMarkup } from './holds-markup';
import { inline } from './inline';
import { outerContext } from './outer-names';
import { render } from './render';
import { Unit } from './unit';
import { isOnly, NULLISH, type Value } from './values';

function hasKey(value: Value): boolean {
  if (value.kind === 'choice') return hasKey(value.then) || hasKey(value.otherwise);
  return value.kind === 'markup' && value.node.type === 'JSXElement' && !!findAttribute(value.node, 'key');
}

/** Calling a template gives JSX that stands for its result. That will not do for a `key`, or for plain data. */
function checkResult(result: Value, node: t.Node): void {
  const isData = result.kind !== 'deferred' && !holdsMarkup(result) && !isOnly(result, NULLISH);
  if (isData || hasKey(result)) needsJavaScript(node, 'This result');
}

/** Casts a template. It throws NeedsJavaScript at the first thing that Handlebars cannot say. */
export function cast(outline: Outline, site: ComponentSite): Unit {
  const unit = new Unit(outline, site);
  const cx = outerContext(site.scope, unit);
  const { body: node } = site;
  const result = isFunction(node)
    ? inline({ kind: 'closure', node, cx }, [{ kind: 'props', node, omitted: [] }], node, cx)
    : evaluate(node, cx);
  if (unit.functionName && isFunction(node) && !site.classNode) checkResult(result, node);
  unit.root.nodes = render(result, cx);
  unit.root.nodes.unshift(...unit.expectations.checks);
  return unit;
}
