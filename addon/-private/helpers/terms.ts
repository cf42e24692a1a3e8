// Glimmer evaluates an expression once and keeps the result. A term describes an expression as data, so that it can be
// evaluated many times: a key once for each row, and a call's objects anew for each call.
import { define } from './define';
import type { Operand } from './operand';
import { operate } from './operators';
import { objectFrom, read } from './values';

const APPLY: Record<string, (...operands: Operand[]) => unknown> = {
  op: operate,
  get: read,
  array: (...items) => items,
  object: (...pairs) => objectFrom(pairs),
  concat: (...parts) => ''.concat(...parts),
  call: (callee, ...args) => callee(...args),
  method(receiver, name, ...args) {
    if (typeof receiver?.[name] !== 'function') throw new TypeError(`${String(name)} is not a function`);
    return receiver[name](...args);
  },
};

const terms = new WeakSet();

function apply([kind, ...operands]: Operand[], item?: unknown, index?: number): unknown {
  const value = (operand: Operand) => (terms.has(operand) ? apply(operand, item, index) : operand);
  if (kind === 'item') return operands.reduce(read, item);
  if (kind === 'index') return index;
  return kind === 'if' ? value(operands[value(operands[0]) ? 1 : 2]) : APPLY[kind]!(...operands.map(value));
}

/** What an operand is for one row. */
export const forRow = (operand: Operand, item: unknown, index: number): unknown =>
  terms.has(operand) ? apply(operand, item, index) : operand;

export const jsxTerm = define((...term) => (terms.add(term), term));
export const jsxCall = define((...operands) => apply(['call', ...operands]));
export const jsxMethod = define((...operands) => apply(['method', ...operands]));

/** Pairs each item with its key. As in React, a key is text, and a row without one goes by its position. */
export const jsxKeyed = define((items, term) =>
  Array.from(items ?? [], (item, index) => {
    const key = forRow(term, item, index);
    return { item, key: key === undefined ? index : String(key) };
  }),
);

/** `(jsx-at "app/a.tsx:3:7: user.name.trim()" term)`. A development build says where a call that throws was written. */
export const jsxAt = define((place, term) => {
  try {
    return apply(term);
  } catch (error) {
    if (error instanceof Error && !error.message.includes(place)) {
      const { message, stack } = error;
      error.message = `${message}\n  in ${place}`;
      error.stack = stack?.replace(message, () => error.message);
    }
    throw error;
  }
});
