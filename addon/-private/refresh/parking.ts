// Glimmer cannot change a template that it has rendered, so an edit makes it remove one and render another. That would
// end the components within. They are set aside instead, with their elements, until the new template renders them.
import { Fragment, type JsxElement } from '../elements/element';
import { isInternal } from '../elements/types';
import { ContentInstance } from '../ember/instances/content';
import { ElementWithExtras } from '../ember/instances/element';
import { ShapedInstance } from '../ember/instances/shaped';
import { toDirect } from '../ember/instances/to-direct';
import { Container, nodesOf, removeNodes } from '../reconciler/container';
import type { Instance } from '../reconciler/instance';
import { ComponentInstance } from '../reconciler/instances/component';
import type { FunctionInstance } from '../reconciler/instances/function';
import { ProviderInstance } from '../reconciler/instances/provider';
import type { Render } from '../reconciler/render';
import { isElement } from '../values';
import { isSameFamily } from './families';
import { instancesIn, isStale, remount } from './stale';

interface Parked {
  instance: Instance;
  providers: Instance[];
}

/** In the order of the page. Nothing, unless an edit is being applied. */
let parked: Parked[] | undefined;

function providersFrom(instance: Instance | undefined): Instance[] {
  if (!instance) return [];
  return [...providersFrom(instance.parent), ...(instance instanceof ProviderInstance ? [instance] : [])];
}

/** An element could be taken for another of its tag, so only what has a type of its own is set aside. */
function hasOwnType(instance: Instance): boolean {
  const { node } = instance;
  if (!isElement(node) || instance instanceof Container || instance instanceof ContentInstance) return false;
  const isOnlyWrapper = isInternal(node.type) && !(instance as FunctionInstance).hooks;
  return typeof node.type !== 'string' && node.type !== Fragment && !isOnlyWrapper;
}

/** It may go to another root, so nothing in it may depend on what Glimmer has rendered for this one. */
function park(instance: Instance): void {
  const parent = instance.parent!;
  parked!.push({ instance, providers: providersFrom(parent) });
  freeFromGlimmer(instance);
  parent.children = parent.children.filter((child) => child !== instance);
}

function freeFromGlimmer({ children }: Instance): void {
  for (const child of [...children]) {
    if (child instanceof ContentInstance || child instanceof ElementWithExtras) recreate(child);
    else freeFromGlimmer(child instanceof ShapedInstance && child.elements ? toDirect(child) : child);
  }
}

export function parkBelow(instance: Instance): void {
  if (!parked || instance.isUnmounted) return;
  for (const below of new Set([...(instance.nestedRoots ?? []), ...instance.children])) {
    if (!hasOwnType(below)) parkBelow(below);
    else if (!isStale(below)) park(below);
  }
}

/** It is made anew, and the components within it keep their state. */
export function recreate(instance: Instance): void {
  parkBelow(instance);
  remount(instance);
}

/** Objects and functions are new in each render. */
const plainPropsOf = ({ props }: JsxElement): string =>
  Object.entries(props)
    .flatMap(([name, value]) => (Object(value) === value ? [] : `${name}=${String(value)}`))
    .join();

/** One of the same component, with the same context: the first that has the same props, or else the first. */
export function adoptParked(parent: Instance, element: JsxElement, render: Render): Instance | undefined {
  const all = parked;
  if (!all?.length) return undefined;
  const providers = providersFrom(parent);
  const elementOf = ({ instance }: Parked) => instance.node as JsxElement;
  const fitting = all.filter(
    (each) =>
      isSameFamily(elementOf(each).type, element.type) &&
      elementOf(each).key === element.key &&
      each.providers.length === providers.length &&
      each.providers.every((provider, index) => provider === providers[index]),
  );
  const found = fitting.find((each) => plainPropsOf(elementOf(each)) === plainPropsOf(element)) ?? fitting[0];
  if (!found) return undefined;
  const index = all.indexOf(found);
  all.splice(index, 1);
  render.add({ revert: () => all.splice(index, 0, found) });

  const { instance } = found;
  const instances = [instance, ...instancesIn(instance)];
  instance.parent = parent;
  for (const each of instances) Object.assign(each, { root: parent.root });
  // Each tells its new root of the tracked values that it reads.
  for (const each of instances) {
    if (each instanceof ComponentInstance) each.isForced = true;
    if (each.isDirty || each instanceof ComponentInstance) each.markDirty(parent);
  }
  return instance;
}

/** What nothing has taken by the end of `work` is unmounted after all. */
export function whileParking(work: () => void): void {
  const left: Parked[] = (parked = []);
  try {
    work();
  } finally {
    parked = undefined;
    for (const { instance } of left) {
      const nodes = nodesOf(instance);
      instance.unmount('cleanUpLayout');
      instance.unmount('cleanUpPassive');
      removeNodes(nodes);
    }
  }
}
