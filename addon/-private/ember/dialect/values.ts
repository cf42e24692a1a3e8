// Ember's rules for values, for a function that asks for them.
import { isArray } from '@ember/array';
import { get } from '@ember/object';
import { guidFor } from '@ember/object/internals';
import { htmlSafe } from '@ember/template';
import { isBlock, isJsx, isText } from '../../values';
import { isComponent } from '../glimmer';
import { asHelper, isHelper } from './helpers';

const isObject = (value: unknown): value is Record<string | symbol, unknown> => Object(value) === value;

const isMarkup = (value: object): boolean => 'toHTML' in value || 'nodeType' in value;

const isProxy = (value: object): boolean => 'unknownProperty' in value && 'content' in value;

export function truthy(value: unknown): boolean {
  if (!isObject(value)) return !!value;
  if (isProxy(value)) return !!get(value, 'isTruthy');
  if (!isArray(value)) return !('toHTML' in value) || !!String(value);
  // Reading `[]` follows `pushObject` and its kin.
  get(value, '[]');
  return get(value, 'length') !== 0;
}

export function show(value: unknown): unknown {
  if (value == null || isText(value) || isJsx(value) || isBlock(value)) return value;
  if (!isObject(value)) return String(value);
  if (isHelper(value)) return show((asHelper(value) as () => unknown)());
  if (isComponent(value) || isMarkup(value)) return value;
  return typeof value.toString === 'function' ? String(value) : null;
}

export const rawHtml = (value: unknown): unknown =>
  value == null || (isObject(value) && isMarkup(value)) ? value : htmlSafe(String(value));

/** How often `identity` has seen each item, in the loop that is running. */
let occurrences: Map<unknown, number> | undefined;

/** The same item may stand twice in a list, and each row still needs a key of its own. */
export function identity(item: unknown): string {
  const count = occurrences?.get(item) ?? 0;
  occurrences?.set(item, count + 1);
  return `${count} ${isObject(item) ? guidFor(item) : `${typeof item} ${String(item)}`}`;
}

function rowsOf<Item>(items: Item[]): Item[] {
  function map(callback: (item: Item) => unknown): unknown[] {
    const outer = occurrences;
    occurrences = new Map();
    try {
      return Array.prototype.map.call(items, callback);
    } finally {
      occurrences = outer;
    }
  }
  return Object.defineProperty(items, 'map', { value: map });
}

function visited(list: Record<string | symbol, unknown>): [key: unknown, item: unknown][] {
  const pairs: [unknown, unknown][] = [];
  if (typeof list['forEach'] === 'function') list['forEach']((item: unknown, key: unknown) => pairs.push([key, item]));
  return pairs;
}

export function each(list: unknown): unknown[] {
  if (!isObject(list)) return rowsOf([]);
  get(list, '[]');
  return rowsOf(Symbol.iterator in list ? [...(list as unknown as unknown[])] : visited(list).map(([, item]) => item));
}

export function eachIn(given: unknown): unknown[] {
  const object = isObject(given) && isProxy(given) ? get(given, 'content') : given;
  if (!isObject(object)) return rowsOf([]);
  if (!Array.isArray(object) && Symbol.iterator in object) return rowsOf([...(object as unknown as unknown[])]);
  if (!Array.isArray(object) && typeof object['forEach'] === 'function') return rowsOf(visited(object));
  return rowsOf(Object.keys(object).map((key) => [key, key.includes('.') || !key ? object[key] : get(object, key)]));
}
