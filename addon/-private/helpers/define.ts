import { helper } from '@ember/component/helper';

// Templates are untyped, and these helpers exist to apply JavaScript's own coercions.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Operand = any;

/** A helper from a function of its positional arguments. Ember before 4.5 takes no plain function. */
export function define(compute: (...params: Operand[]) => unknown): object {
  return helper((params: unknown[]) => compute(...params));
}
