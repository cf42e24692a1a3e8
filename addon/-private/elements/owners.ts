// In development: which component wrote an element. It may be far above the place where the element is rendered.
import { currentInstance, isRenderingFunction } from '../reconciler/current';
import { nameOf } from './types';

const owners = new WeakMap<object, unknown>();

export function noteOwner(element: object): void {
  if (isRenderingFunction()) owners.set(element, currentInstance('JSX').type);
}

/** A sentence for the end of a message, or nothing. */
export const aboutOwner = (element: object): string =>
  owners.has(element) ? ` Check the JSX in <${nameOf(owners.get(element))}>.` : '';
