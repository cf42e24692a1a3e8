// React's warnings, for functions and templates alike. A classic build ships every module, so each starts with `DEBUG`.
import { DEBUG } from '@glimmer/env';
import type { Props } from './values';

/** Lists where a mistake was made, from the inside out: elements, and then components. */
export type Stack = () => string;

const given = new Set<string>();

/** A component is told of each kind of mistake once, wherever it is used. */
function warnOnce(mistake: string, detail: string, stack: Stack): void {
  const lines = stack();
  const [toComponent] = /^(\n +at [a-z].*)*(\n.*)?/.exec(lines)!;
  if (!given.has(mistake + toComponent)) console.error(mistake + detail + lines);
  given.add(mistake + toComponent);
}

/** `keys` has one for each element of a list, which is `undefined` if the element has none. */
export function warnOfKeys(keys: unknown[], stack: Stack, about = ''): void {
  if (!DEBUG) return;
  if (keys.includes(undefined)) warnOnce(`Each child in a list should have a unique "key" prop.${about}`, '', stack);
  const seen = new Set<unknown>();
  const repeated = keys.find((key) => key !== undefined && seen.size === seen.add(key).size);
  if (repeated !== undefined)
    warnOnce('Encountered two children with the same key', `, \`${repeated}\`. Keys should be unique.${about}`, stack);
}

/** For the props of an <input>. */
export function warnOfControl(previous: Props, next: Props, stack: Stack): void {
  if (!DEBUG) return;
  const isControlled = ({ type, checked, value }: Props) =>
    (type === 'checkbox' || type === 'radio' ? checked : value) != null;
  if (isControlled(previous) === isControlled(next)) return;
  const change = isControlled(next)
    ? 'an uncontrolled input to be controlled'
    : 'a controlled input to be uncontrolled';
  const advice = " Give it a value, such as '', from its first render to its last.";
  warnOnce(`A component is changing ${change}.`, advice, stack);
}
