// In development: which elements were written one by one as the children of a tag, and so need no key.
import { isElement } from '../values';

const writtenOut = new WeakSet<object>();
const lists = new WeakSet<object>();

export function markWrittenOut(children: unknown): void {
  if (!Array.isArray(children) || lists.has(children)) return;
  for (const child of children) if (isElement(child)) writtenOut.add(child);
}

/** For children that are one expression. If that is an array, its items need keys. */
export function asList<List>(list: List): List {
  if (Array.isArray(list)) lists.add(list);
  return list;
}

export const passOnMark = (from: object, to: object): void => void (writtenOut.has(from) && writtenOut.add(to));

export const isWrittenOut = (element: object): boolean => writtenOut.has(element);
