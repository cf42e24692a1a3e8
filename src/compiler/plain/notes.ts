// The places where plain Handlebars can mean something else than the JSX did.
import type { Expr } from '../shared/ir';

export const NOTES = {
  'empty-array': 'An empty array is false in Ember, and true in JavaScript.',
  'falsy-text': 'A 0 is no longer shown where this condition is false.',
  fallback: 'Any false value, such as "" or 0, now gets the fallback.',
  'is-empty': '`is-empty` also holds for "" and an empty array, not only for null and undefined.',
  inverted: 'The opposite comparison gives another answer for undefined and NaN.',
  'absent-handler': 'Ember throws if this handler is absent. If it may be, write `(optional …)` around it.',
  'extra-argument': 'The function now also gets the arguments that the arrow function left out, such as the event.',
  'lost-this': 'The function is no longer called on its object. If it uses `this`, mark it with `@action`.',
  blur: 'Ember also calls this handler when the focused element is removed.',
  'changed-field': 'The field no longer returns to its value when the handler leaves that value unchanged.',
  attribute: 'Ember may set this attribute for a boolean, which React leaves off.',
  flag: 'Ember may turn this attribute on for 0 or "".',
  property: 'Ember sets this as a property, which takes a number or a boolean, and no text such as "50%".',
  selected: '`eq` tells the number 1 from the text "1", and the <select> did not.',
  style: 'The `style` modifier takes only text and undefined, and does not run in FastBoot.',
  concat: 'Joining text, with `concat` or in quotes, leaves out null and undefined, which JavaScript spells out.',
  add: '`add` makes numbers of its operands, where `+` would join text.',
  'dotted-key': '`get` reads a dot in this key as a path.',
  position: '`get` finds an item of an array, but not of a Set or another iterable.',
  'row-key': 'Ember cannot compute a key, so a row now belongs to its item, and is made again if that is replaced.',
  'forwarded-block': 'The component now always gets a block, and its block parameters are not passed on.',
  space: 'A line break beside this inline content shows as a space, unless CSS lays it out.',
};

export type NoteKind = keyof typeof NOTES;

/** A path, an element or a `yield` carries its notes through the printer, which says what it made of each. */
export interface Noted {
  notes?: readonly NoteKind[];
}

export const withNote = <Holder extends object>(holder: Holder, kind: NoteKind): Holder => ({
  ...holder,
  notes: [...((holder as Noted).notes ?? []), kind],
});

export function noted(expr: Expr, kind: NoteKind): Expr {
  if (expr.type === 'literal') return expr;
  return expr.type === 'path' ? withNote(expr, kind) : { ...expr, callee: withNote(expr.callee, kind) };
}
