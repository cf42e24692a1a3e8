// Ember has no API for context. But Glimmer renders depth first, and says when it enters and leaves a view,
// so a function that Ember invokes can ask which instance it is within, through any templates in between.
import { describeError, offerError } from '../reconciler/errors';
import type { Instance } from '../reconciler/instance';

/** For each of Glimmer's environments, since an error skips the leaving, and must not reach another request's page. */
const stacks = new WeakMap<object, Instance[]>();

export function instancesAround(environment: object): Instance[] {
  if (!stacks.has(environment)) stacks.set(environment, []);
  return stacks.get(environment)!;
}

/** A helper knows only its owner. */
export const environmentsByOwner = new WeakMap<object, object>();

export const instanceRendering = (owner: object): Instance | undefined =>
  stacks.get(environmentsByOwner.get(owner)!)?.at(-1);

/** Those with a template that has failed. What follows from its first error is not news. */
const failed = new WeakSet<Instance>();

export function catchTemplateError(error: unknown, owner: object): boolean {
  const instance = instanceRendering(owner);
  if (instance && !failed.has(instance) && offerError(error, describeError(error, instance), instance, true))
    failed.add(instance);
  return failed.has(instance!);
}
