import Helper, { helper } from '@ember/component/helper';
import { get } from '@ember/object';
import { join } from '@ember/runloop';
import { define } from './define';
import type { Operand } from './operand';

const identity = (value: unknown) => value;

export const orNothing = (handler: unknown): unknown => (typeof handler === 'function' ? handler : identity);

export const optional = define(orNothing);

/** Like `optional`, but deaf once its element is on the way out: browsers blur an input as it is removed. */
export class JsxHandler extends Helper {
  override compute([handler]: Operand[]) {
    return (event: Event) => {
      if (handler && !this.isDestroying) handler(event);
    };
  }
}

/** Ember's `action` helper, which 5.9 deprecates and 6.0 removes. */
export function bindAction([self, action, ...bound]: Operand[], named: Operand): (...later: unknown[]) => unknown {
  const target = named.target ?? self;
  const method = typeof action === 'string' ? (target?.actions?.[action] ?? target?.[action]) : action;
  if (typeof method !== 'function') throw new TypeError(`action(${String(action)}) found no function`);
  return (...later: unknown[]) => {
    const args = [...bound, ...later];
    if (named.value && args[0]) args[0] = get(args[0], named.value);
    return join(target, method, ...args);
  };
}

export const jsxAction = helper(bindAction);

/** Stands for a block where a value is wanted: it is present and a function, but calling it fails loudly. */
function blockStandIn(name: string): () => never {
  return () => {
    throw new Error(`"${name}" is a block. To forward it, write ${name}={(x) => <>{${name}(x)}</>}.`);
  };
}

export const jsxBlock = define(blockStandIn);
