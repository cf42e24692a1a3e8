// Ember has no API for context. But Glimmer renders depth first, and says when it enters and leaves a view,
// so a function that Ember invokes can ask which instance it is within, through any templates in between.
import type { Instance } from '../reconciler/instance';

/** For each of Glimmer's environments, since an error skips the leaving, and must not reach another request's page. */
const stacks = new WeakMap<object, Instance[]>();

export function instancesAround(environment: object): Instance[] {
  if (!stacks.has(environment)) stacks.set(environment, []);
  return stacks.get(environment)!;
}
