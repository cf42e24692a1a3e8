// What Ember can add to an element or a component: modifiers, and the `...attributes` of the caller.
import { precompileTemplate } from '@ember/template-compilation';
import { ATTRIBUTES, MODIFIERS, type Props } from '../values';
import { ModifierUse } from './dialect/modifiers';
import { resolve } from './dialect/names';
import { curryModifier, defineView, withView } from './glimmer';
import type { EmberRoot } from './root';
import { read, write } from './tracking';

const Modified = defineView(
  'JsxModifier',
  precompileTemplate('<this.inner ...attributes {{this.modifier}} />', { strictMode: true }),
);

function modifiersIn(props: Props): ModifierUse[] {
  const uses: ModifierUse[] = [];
  if (!props[MODIFIERS]) return uses;
  for (const name in props) if (props[name] instanceof ModifierUse) uses.push(props[name]);
  return uses;
}

class AppliedModifier {
  modifier: object | undefined;
  private use: ModifierUse | undefined;
  private positional: unknown[] = [];
  private named: Props = {};

  /** Glimmer updates a modifier in place for as long as it is the same one, with the same arguments. */
  update(use: ModifierUse, owner: object): void {
    const names = Object.keys(use.named);
    const signature = ({ positional, named }: ModifierUse) => [positional.length, ...Object.keys(named)].join();
    if (this.use?.modifier === use.modifier && signature(this.use) === signature(use)) {
      use.positional.forEach((value, index) => write(this.positional, index, value));
      for (const name of names) write(this.named, name, use.named[name]);
      return;
    }
    const positional = (this.positional = [...use.positional]);
    const named = (this.named = { ...use.named });
    const modifier = curryModifier(
      resolve(use.modifier, owner),
      owner,
      positional.map((_, index) => () => read(positional, index)),
      Object.fromEntries(names.map((name) => [name, () => read(named, name)])),
    );
    this.use = use;
    write(this as AppliedModifier, 'modifier', modifier);
  }
}

export class Extras {
  /** The root whose `...attributes` it takes. Only that root's template can apply them. */
  readonly caller: EmberRoot | undefined;
  private readonly modifiers: AppliedModifier[];

  constructor(
    private readonly owner: object,
    props: Props,
  ) {
    this.caller = props[ATTRIBUTES] as EmberRoot | undefined;
    this.modifiers = modifiersIn(props).map(() => new AppliedModifier());
  }

  /** Glimmer cannot add either of them to what it has already rendered. */
  fits(props: Props): boolean {
    return props[ATTRIBUTES] === this.caller && modifiersIn(props).length <= this.modifiers.length;
  }

  update(props: Props): void {
    if (!this.modifiers.length) return;
    const uses = modifiersIn(props);
    this.modifiers.forEach((applied, index) => applied.update(uses[index] ?? ModifierUse.none, this.owner));
  }

  /** The same component, with the modifiers. Glimmer installs those from further out first. */
  wrap(component: object): object {
    return this.modifiers.reduceRight(
      (inner, applied) => withView(Modified, this.owner, Object.assign(applied, { inner })),
      component,
    );
  }
}
