// React's warnings. Only a development build calls these, so only it ships them.
import { isWrittenOut } from '../elements/written-out';
import { describeError } from '../reconciler/errors';
import type { Instance } from '../reconciler/instance';
import { isElement, isJsx, type Props } from '../values';

const given = new Set<string>();

function warnOnce(message: string, instance: Instance): void {
  const text = message + describeError(undefined, instance).componentStack;
  if (!given.has(text)) console.error(text);
  given.add(text);
}

export function checkKeys(parent: Instance, children: unknown): void {
  if (!Array.isArray(children)) return;
  const keys = new Set<string | null>();
  for (const child of children.filter(isJsx)) {
    if (child.key !== null && keys.has(child.key))
      warnOnce(`Encountered two children with the same key, \`${child.key}\`. Keys should be unique.`, parent);
    else if (child.key === null && isElement(child) && !isWrittenOut(child))
      warnOnce('Each child in a list should have a unique "key" prop.', parent);
    keys.add(child.key);
  }
}

export function checkControlled(instance: Instance, previous: Props, next: Props, tag = instance.name): void {
  const isControlled = ({ type, checked, value }: Props) =>
    (type === 'checkbox' || type === 'radio' ? checked : value) != null;
  if (tag !== 'input' || isControlled(previous) === isControlled(next)) return;
  const change = isControlled(next)
    ? 'an uncontrolled input to be controlled'
    : 'a controlled input to be uncontrolled';
  warnOnce(
    `A component is changing ${change}. Give it a value, such as '', from its first render to its last.`,
    instance,
  );
}
