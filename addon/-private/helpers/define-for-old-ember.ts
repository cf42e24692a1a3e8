import Helper, { helper } from '@ember/component/helper';
import { VERSION } from '@ember/version';
import type { Operand } from './operand';

/** A helper from a function of its positional arguments. */
export function define(compute: (...params: Operand[]) => unknown): object {
  const apply = (params: unknown[]) => compute(...params);
  // With constant arguments, Ember 3.16 runs a simple helper once, untracked, and even behind a false guard.
  return VERSION.startsWith('3.16.') ? Helper.extend({ compute: apply }) : helper(apply);
}
