// Looks for what React warns of in a function. Only a development build calls these, so only it ships them.
import { aboutOwner } from '../elements/owners';
import { isWrittenOut } from '../elements/written-out';
import { describeError } from '../reconciler/errors';
import type { Instance } from '../reconciler/instance';
import { isElement, isJsx, type Props } from '../values';
import { type Stack, warnOfControl, warnOfKeys } from '../warnings';

const stackOf =
  (instance: Instance): Stack =>
  () =>
    describeError(undefined, instance).componentStack;

export function checkKeys(parent: Instance, children: unknown[]): void {
  const counted = children
    .filter(isJsx)
    .filter((child) => child.key !== null || (isElement(child) && !isWrittenOut(child)));
  warnOfKeys(
    counted.map(({ key }) => key ?? undefined),
    stackOf(parent),
    counted[0] && aboutOwner(counted[0]),
  );
}

export function checkControlled(instance: Instance, previous: Props, next: Props, tag = instance.name): void {
  if (tag === 'input') warnOfControl(previous, next, stackOf(instance));
}
