import type { ComponentSite } from '../shared/file/components';
import type { Outline } from '../shared/file/outline';
import { isFunction } from '../shared/parse/nodes';
import { evaluate } from './expressions/evaluate';
import { inline } from './inline';
import { outerContext } from './outer-names';
import { render } from './render';
import { Unit } from './unit';

/** Casts a template. It throws NeedsJavaScript at the first thing that Handlebars cannot say. */
export function cast(outline: Outline, site: ComponentSite): Unit {
  const unit = new Unit(outline, site);
  const cx = outerContext(site.scope, unit);
  const { body: node } = site;
  const result = isFunction(node)
    ? inline({ kind: 'closure', node, cx }, [{ kind: 'props', node, omitted: [] }], node, cx)
    : evaluate(node, cx);
  unit.root.nodes = render(result, cx);
  return unit;
}
