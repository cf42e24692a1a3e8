// Stand-ins for ember-truth-helpers, so that a template converted with `--plain` renders before that is installed.
// Nothing that is compiled calls them, so they stay out of runtime.ts.
import { isArray } from '@ember/array';
import { isEmpty as isNothing } from '@ember/utils';
import { define } from './-private/helpers/define';
import type { Operand } from './-private/helpers/operand';

/** As in Ember's `if`. */
function isTrue(value: Operand): boolean {
  if (typeof value?.isTruthy === 'boolean') return value.isTruthy;
  return isArray(value) ? value.length > 0 : !!value;
}

export const and = define((...operands) => operands.reduce((left, right) => (isTrue(left) ? right : left)));
export const or = define((...operands) => operands.reduce((left, right) => (isTrue(left) ? left : right)));
export const not = define((...operands) => !operands.some(isTrue));
export const isEmpty = define(isNothing);
