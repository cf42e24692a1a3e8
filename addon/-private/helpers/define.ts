import Helper, { helper } from '@ember/component/helper';
import { VERSION } from '@ember/version';

// Templates are untyped, and these helpers exist to apply JavaScript's own coercions.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Operand = any;

/** Ember's positional arguments are a proxy, which is slow to spread, and tracks only what is read. */
export function slice(params: Operand[], start = 0, end = params.length): Operand[] {
  const values = [];
  while (start < end) values.push(params[start++]);
  return values;
}

/** A helper from a function of its positional arguments. Ember before 4.5 takes no plain function. */
export function define(compute: (...params: Operand[]) => unknown): object {
  const apply = (params: unknown[]) => compute(...slice(params));
  // With constant arguments, Ember 3.16 runs a simple helper once, untracked, and even behind a false guard.
  return VERSION.startsWith('3.16.') ? Helper.extend({ compute: apply }) : helper(apply);
}
