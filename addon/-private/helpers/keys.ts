// Keys that `{{#each key=}}` cannot spell. A term is an expression that waits for its row.
import { define, type Operand } from './define';
import { operate } from './operators';
import { read } from './values';

const APPLY: Record<string, (...operands: Operand[]) => unknown> = {
  op: operate,
  get: read,
  array: (...items) => items,
  concat: (...parts) => ''.concat(...parts),
  call: (callee, ...args) => callee(...args),
  method: (receiver, name, ...args) => receiver[name](...args),
};

const terms = new WeakSet();

function evaluate(term: Operand, item: unknown, index: number): unknown {
  if (!terms.has(term)) return term;
  const [kind, ...operands] = term;
  const value = (operand: unknown) => evaluate(operand, item, index);
  if (kind === 'item') return operands.reduce(read, item);
  if (kind === 'index') return index;
  return kind === 'if' ? value(operands[value(operands[0]) ? 1 : 2]) : APPLY[kind]!(...operands.map(value));
}

export const jsxTerm = define((...term) => (terms.add(term), term));

/** Pairs each item with its key. As in React, a key is text, and a row without one goes by its position. */
export const jsxKeyed = define((items, term) =>
  Array.from(items ?? [], (item, index) => {
    const key = evaluate(term, item, index);
    return { item, key: key === undefined ? index : String(key) };
  }),
);
