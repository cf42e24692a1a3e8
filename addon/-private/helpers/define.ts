// A build for an Ember before 3.28 puts define-for-old-ember.ts in the place of this file.
import { pureHelper } from '../ember/glimmer';
import type { Operand } from './operand';

/* @__NO_SIDE_EFFECTS__ */
export function define(compute: (...params: Operand[]) => unknown): object {
  return pureHelper(compute);
}
