// What only a development build calls.
import { warn } from '@ember/debug';
import { warnOfKeys } from '../warnings';
import { define } from './define';
import type { Operand } from './operand';
import { forRow } from './terms';
import { read } from './values';

const reported = new Set<string>();

/** `{{jsx-expect this "count" "app/templates/a.tsx:3:7: count"}}`. Looks for a route's mistyped names. */
export const jsxExpect = define((controller: object | undefined, name: string, place: string): undefined => {
  if (!controller || name in controller || 'unknownProperty' in controller || reported.has(place)) return;
  reported.add(place);
  warn(`${place} is not declared, and the route's controller has no such property.`, false, {
    id: 'ember-cli-jsx-templates.unknown-property',
  });
});

/** The key that `{{#each}}` finds. React makes text of all but an `identity(…)`. */
function keyOf(row: Operand, index: number, by: string): unknown {
  const key = by === '@index' ? index : by === '@identity' ? row : String(by).split('.').reduce(read, row);
  return key === undefined || Object(key) === key ? key : String(key);
}

/** Passes on the rows of `{{#each rows key=by}}`. They `arePairs` if `jsx-keyed` made them, and `hasKey` is a term. */
export const jsxCheckKeys = define((rows, by, arePairs, hasKey, frame) => {
  const keysOf = (row: Operand, index: number): unknown[] => {
    const isKeyed = forRow(hasKey, arePairs ? row.item : row, index);
    if (typeof isKeyed !== 'boolean') return isKeyed === undefined ? [] : [isKeyed];
    // A pair without a key has its position.
    return [isKeyed && !(arePairs && row.key === index) ? keyOf(row, index, by) : undefined];
  };
  if (Array.isArray(rows)) warnOfKeys(rows.flatMap(keysOf), () => `\n    at ${frame}`);
  return rows;
});
