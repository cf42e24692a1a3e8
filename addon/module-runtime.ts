// What compiled functions call. Addons publish such code, so a name here never changes its meaning. It needs Ember 3.28.
import { DEBUG } from '@glimmer/env';
import { jsx as create, type JsxElement, type Site } from './-private/elements/element';
import { markWrittenOut } from './-private/elements/written-out';
import { inertModifier } from './-private/ember/glimmer';
import type { Props } from './-private/values';

export { component } from './-private/ember/register';
export { FunctionRoot } from './-private/ember/function-root';
export { invocation, withArguments } from './-private/ember/invocation';
export { Fragment } from './-private/elements/element';
export { asList } from './-private/elements/written-out';
export { fill, rowShape, shape } from './-private/ember/shape';
export { ownAttributes } from './-private/ember/dialect/attributes';
export * from './-private/ember/dialect/builtins';
export * from './-private/ember/dialect/handlebars';
export { bound } from './-private/dom/bound-attributes';
export { asHelper } from './-private/ember/dialect/helpers';
export { applyModifier } from './-private/ember/dialect/modifiers';
export { byName, named } from './-private/ember/dialect/names';
export { orNothing as optional } from './-private/helpers/functions';

export function jsx(type: unknown, props: Props, key?: unknown, site?: Site): JsxElement {
  if (DEBUG) markWrittenOut(Array.isArray(props['children']) ? props['children'] : [props['children']]);
  return create(type, props, key, site);
}

/** Published templates hand over their elements with it. The run time now finds them by itself. */
export const bind = inertModifier('jsx-bind');
