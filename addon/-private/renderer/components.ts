// Tells a function component from one of Ember's classes.
import type { Component } from '../elements/wrappers';
import { isComponent } from '../glimmer';
import { refuse } from '../unsupported';

const verdicts = new WeakMap<object, boolean>();

/** The answer is kept, since Ember may later be taught to invoke the function too. */
export function isFunctionComponent(type: unknown): type is Component {
  if (typeof type !== 'function') return false;
  if (!verdicts.has(type)) {
    if (type.prototype?.isReactComponent) refuse('Component');
    verdicts.set(type, !isComponent(type));
  }
  return verdicts.get(type)!;
}
