import { defineModifier } from '../define-modifier';
import { MODIFIERS, type Props } from '../../values';
import { byName, splitArguments } from './names';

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
export function applyModifier(modifier: object | string | false | null | undefined, ...args: unknown[]): Props {
  const found = modifier && (typeof modifier === 'string' ? byName('modifier', modifier) : modifier);
  const use = found ? new ModifierUse(found, ...splitArguments(args)) : ModifierUse.none;
  return { [`mod-${uses++}`]: use, [MODIFIERS]: true };
}
