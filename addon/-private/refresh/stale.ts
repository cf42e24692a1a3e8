// An instance that an edit has outdated. Its parent renders again, and makes another in its place.
import type { Instance } from '../reconciler/instance';
import { ComponentInstance } from '../reconciler/instances/component';
import { requestRender } from '../reconciler/scheduler';

const stale = new WeakSet<Instance>();

export const isStale = (instance: Instance): boolean => stale.has(instance);

/** Those in the same root, parents first. */
export const instancesIn = (instance: Instance): Instance[] =>
  instance.children.flatMap((child) => [child, ...instancesIn(child)]);

export function renderAgain(instance: Instance): void {
  if (instance instanceof ComponentInstance) instance.isForced = true;
  instance.markDirty();
  requestRender(instance.root);
}

/** Its state goes, with that of all below it. */
export function remount(instance: Instance): void {
  stale.add(instance);
  instance.adapt = () => undefined;
  renderAgain(instance.parent!);
}
