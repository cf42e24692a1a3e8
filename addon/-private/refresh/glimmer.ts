// What hot reloading asks of Glimmer beyond Ember's public API.
import templateOnly from '@ember/component/template-only';
import type { VMArguments } from '@glimmer/interfaces';
import { getInternalComponentManager, setInternalComponentManager } from '@glimmer/manager';
import { valueForRef } from '@glimmer/reference';
import { layoutOf } from '../ember/glimmer';

/** What a caller gave to a component. */
export interface Given {
  named: Record<string, () => unknown>;
  /** Nothing, if that is not known. */
  blocks?: string[];
}

/** A template-only component, for others to be managed like. `listener` hears of each invocation before it renders. */
export function watchCallers(listener: (given: Given) => void): object {
  const plain = getInternalComponentManager(templateOnly());
  const manager = Object.assign(Object.create(plain), {
    getCapabilities: (definition: object) => ({ ...plain.getCapabilities(definition), prepareArgs: true }),
    prepareArgs(_definition: object, { named, blocks }: VMArguments & { blocks: { names: string[] } }): null {
      const getters = Object.entries(named.capture()).map(([name, reference]) => [name, () => valueForRef(reference)]);
      listener({ named: Object.fromEntries(getters), blocks: [...blocks.names] });
      return null;
    },
  });
  return setInternalComponentManager(manager, {});
}

export const blocksNamedBy = (component: object, owner: object): string[] =>
  (layoutOf(component, owner)?.block[1] ?? []).flatMap((symbol) =>
    symbol.startsWith('&') && symbol !== '&attrs' ? symbol.slice(1).replace(/^inverse$/, 'else') : [],
  );

/** Whether two components' templates say the same, with imports that `isSame` cannot tell apart. */
export function isSameTemplate(
  a: object,
  b: object,
  owner: object,
  isSame: (a: unknown, b: unknown) => boolean,
): boolean {
  const [left, right] = [layoutOf(a, owner)!, layoutOf(b, owner)!];
  const imports = Object.values(right.scope?.() ?? {});
  return (
    JSON.stringify(left.block) === JSON.stringify(right.block) &&
    Object.values(left.scope?.() ?? {}).every((value, index) => isSame(value, imports[index]))
  );
}
