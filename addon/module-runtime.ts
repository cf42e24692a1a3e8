// What compiled functions call. Addons publish such code, so a name here never changes its meaning. It needs Ember 3.28.
export { component } from './-private/renderer/register';
export { FunctionRoot } from './-private/renderer/root';
export { invocation, withArguments } from './-private/renderer/instances/ember';
export { bind } from './-private/renderer/instances/shaped';
export { Fragment, jsx } from './-private/elements/element';
export { fill, shape } from './-private/elements/shape';
export { ownAttributes } from './-private/dialect/attributes';
export * from './-private/dialect/builtins';
export { asHelper } from './-private/dialect/helpers';
export { applyModifier } from './-private/dialect/modifiers';
export { byName, named } from './-private/dialect/names';
export { orNothing as optional } from './-private/helpers/functions';
