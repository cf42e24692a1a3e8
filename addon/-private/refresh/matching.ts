// Which instance shows JSX whose component, or whose invocation of one, is of another version than the instance's.
import { jsx, type JsxElement, writtenProps } from '../elements/element';
import { EmberComponentInstance } from '../ember/instances/component';
import { rootOf } from '../ember/root';
import type { Instance } from '../reconciler/instance';
import { ComponentInstance } from '../reconciler/instances/component';
import type { Render } from '../reconciler/render';
import { isElement } from '../values';
import { isSameFamily, latestOf } from './families';
import { isSameTemplate } from './glimmer';
import { adoptParked } from './parking';
import { isStale } from './stale';

function copyOf(element: JsxElement, type: unknown, site = element.site): JsxElement {
  const copy = jsx(type, element.props, element.key ?? undefined, site);
  writtenProps.set(copy, writtenProps.get(element));
  return copy;
}

/** An edit of the caller makes new templates for all its tags, most of which say what they said before. */
function keepsEmberComponent(match: EmberComponentInstance, next: JsxElement): boolean {
  const [old, template] = [(match.node as JsxElement).site?.template, next.site?.template];
  const isSame = !!old && !!template && isSameTemplate(old, template, rootOf(match).owner, isSameFamily);
  return !!match.adapt(copyOf(next, match.type, isSame ? { ...next.site, template: old } : next.site));
}

export function instanceFor(
  parent: Instance,
  node: unknown,
  match: Instance | undefined,
  render: Render,
): Instance | undefined {
  if (!isElement(node)) return undefined;
  const type = latestOf(node.type);
  const old = match && isElement(match.node) && isSameFamily(match.node.type, type) ? match : undefined;
  if (old && !isStale(old)) {
    if (old instanceof ComponentInstance) return old;
    if (old instanceof EmberComponentInstance && keepsEmberComponent(old, node)) return old;
  }
  return (
    adoptParked(parent, node, render) ??
    parent.root.createInstance(parent, type === node.type ? node : copyOf(node, type))
  );
}
