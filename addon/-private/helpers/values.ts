import { helper } from '@ember/component/helper';
import { get } from '@ember/object';
import { attributeText } from '../dom/attributes';
import { rawTextAsHtml } from '../dom/raw-text';
import { define } from './define';
import type { Operand } from './operand';

/** Ember's `get` also tracks classic properties, but it reads a dot as a path. */
export function read(object: Operand, key: Operand): Operand {
  const isName = typeof key === 'string' && /^[^.]+$/.test(key);
  return isName && object && typeof object === 'object' ? get(object, key) : object?.[key];
}

export const jsxGet = define(read);
export const jsxGlobal = define((name) => (globalThis as Operand)[name]);
export const jsxAttr = define(attributeText);
export const jsxFlag = define((value) => attributeText(value, 'disabled') !== null);

/** An element of any iterable, as array destructuring finds it. */
export const jsxNth = define((iterable, index) => {
  // An earlier element has used the iterator up.
  if (index && iterable.next) throw new TypeError('Write [...iterator] instead.');
  for (const item of iterable) if (index-- === 0) return item;
});

/** The first elements of any iterable, as an array. */
export const jsxTake = define((iterable, count) => {
  const items = [];
  for (const item of iterable) if (items.push(item) === count) break;
  return items;
});

/** The text of a <style> or a <script>. FastBoot would write entities in it, which browsers do not decode there. */
export const jsxRawText = define((tag, text) =>
  typeof document === 'undefined' && typeof text === 'string' ? { toHTML: () => rawTextAsHtml(tag, text) } : text,
);

/** A string that Handlebars cannot quote, written with %XX and %uXXXX escapes. */
export const jsxDecode = define(unescape);

export function objectFrom(pairs: Operand[]): object {
  return Object.fromEntries(pairs.flatMap((key, index) => (index % 2 ? [] : [[key, pairs[index + 1]]])));
}

/** A real object, from named arguments or from keys and values in turn. */
export const jsxObject = helper((pairs: Operand[], named: object) => ({ ...named, ...objectFrom(pairs) }));

export const jsxRest = define((object, ...omitted) => {
  const rest = { ...object };
  for (const key of omitted) delete rest[key];
  return rest;
});

/** A prop's value once later spreads have had their say. */
export const jsxPick = define((key, written, ...spreads) =>
  spreads.reduce((value, spread) => (key in Object(spread) ? spread[key] : value), written),
);
