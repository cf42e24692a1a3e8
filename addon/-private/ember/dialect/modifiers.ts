import { defineModifier } from '../define-modifier';
import { MODIFIERS, type Props } from '../../values';
import { splitArguments } from './names';

export class ModifierUse {
  /** Takes the place of a modifier that a later render leaves out. */
  static readonly none = new ModifierUse(
    defineModifier(() => ({ update() {}, destroy() {} })),
    [],
    {},
  );

  constructor(
    readonly modifier: object,
    readonly positional: unknown[],
    readonly named: Props,
  ) {}
}

let uses = 0;

/** Props to spread. The name is new each time, so that one modifier never replaces another. */
export function applyModifier(modifier: object, ...args: unknown[]): Props {
  return { [`mod-${uses++}`]: new ModifierUse(modifier, ...splitArguments(args)), [MODIFIERS]: true };
}
