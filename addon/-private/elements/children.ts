// React's `Children`.
import { isElement, isJsx, isList } from '../values';
import { withKey } from './element';

type Callback = (child: unknown, index: number) => unknown;

/** Keys are made of these names, so that items from different arrays never share one. */
function nameOf(child: unknown, index: number): string {
  if (!isJsx(child) || child.key === null) return index.toString(36);
  return `$${child.key.replaceAll('=', '=0').replaceAll(':', '=2')}`;
}

/** Each child, however deep in arrays, with the path to it. What shows nothing becomes null. */
function flatten(children: unknown, path = '.'): [child: unknown, path: string][] {
  return (isList(children) ? [...children] : [children]).flatMap((child, index) => {
    const name = path + nameOf(child, index);
    return isList(child) ? flatten(child, `${name}:`) : [[typeof child === 'boolean' ? null : (child ?? null), name]];
  });
}

function mapWithPrefix(children: unknown, callback: Callback, prefix: string): unknown[] {
  return flatten(children).flatMap(([child, path], index) => {
    const result = callback(child, index);
    if (Array.isArray(result)) return mapWithPrefix(result, (item) => item, `${path}/`);
    if (!isElement(result)) return result == null ? [] : [result];
    const hasNewKey = result.key !== null && !(isElement(child) && child.key === result.key);
    return [withKey(result, prefix + (hasNewKey ? `${result.key}/` : '') + path)];
  });
}

function map(children: unknown, callback: Callback, self?: unknown): unknown[] | null | undefined {
  return children == null ? children : mapWithPrefix(children, callback.bind(self), '');
}

export const Children = {
  map,
  forEach(children: unknown, callback: Callback, self?: unknown): void {
    map(children, (child, index) => void callback.call(self, child, index));
  },
  count: (children: unknown): number => (children == null ? 0 : flatten(children).length),
  toArray: (children: unknown): unknown[] => map(children, (child) => child) ?? [],
  only(children: unknown): unknown {
    if (isElement(children)) return children;
    throw new TypeError('Children.only expected a single JSX element. Text, arrays and blocks from Ember are not one.');
  },
};
