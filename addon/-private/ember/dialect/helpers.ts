// Calling Ember's helpers from a function's body.
import { destroy } from '@ember/destroyable';
import { invokeHelper } from '@ember/helper';
import { getValue } from '@glimmer/tracking/primitives/cache';
import { setOwner } from '@ember/application';
import type Owner from '@ember/owner';
import { areSame } from '../../hooks/memo';
import { currentInstance } from '../../reconciler/current';
import { callBuiltIn, isComponent, isCurriedHelper, openCurried } from '../glimmer';
import { rootOf } from '../root';
import { read, touch } from '../tracking';
import { ByName, named, resolve, splitArguments } from './names';

type Arguments = ReturnType<typeof splitArguments>;

const flatten = ([positional, named]: Arguments): unknown[] => [...positional, ...Object.entries(named).flat()];

/** One call of a helper, which lasts from render to render as it would in a template. */
class HelperCall {
  private readonly cache: ReturnType<typeof invokeHelper>;

  constructor(
    helper: object,
    public args: Arguments,
    owner: object,
  ) {
    setOwner(this, owner as Owner);
    this.cache = invokeHelper(this, helper, () => {
      const [positional, named] = read(this as HelperCall, 'args');
      return { positional, named };
    });
  }

  valueFor(args: Arguments): unknown {
    const [before, now] = [flatten(this.args), flatten(args)];
    if (before.length !== now.length || !areSame(before, now)) {
      this.args = args;
      touch(this, 'args');
    }
    return getValue(this.cache);
  }
}

/** A component's calls of each helper, matched by their order. Unlike hooks, they may stand in conditions and loops. */
export class HelperCalls {
  private readonly byHelper = new Map<object, { calls: HelperCall[]; used: number }>();

  call(helper: object, args: Arguments, owner: object): unknown {
    if (!this.byHelper.has(helper)) this.byHelper.set(helper, { calls: [], used: 0 });
    const entry = this.byHelper.get(helper)!;
    return (entry.calls[entry.used++] ??= new HelperCall(helper, args, owner)).valueFor(args);
  }

  /** Destroys the calls that this render did not make. */
  finishRender(): void {
    for (const entry of this.byHelper.values()) {
      for (const call of entry.calls.splice(entry.used)) destroy(call);
      entry.used = 0;
    }
  }

  destroy(): void {
    this.finishRender();
  }
}

const isPlainFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function' && !('isHelperFactory' in value);

/** Between curlies, Ember takes any function that is no component for a helper. */
export const isHelper = (value: unknown): boolean =>
  isCurriedHelper(value) ||
  (typeof value === 'function' && !isComponent(value)) ||
  (Object(value) === value && 'isHelperFactory' in (value as object));

function callCurried(curried: object, [positional, fields]: Arguments): unknown {
  const [inner, earlier, earlierFields] = openCurried(curried);
  const all = { ...earlierFields, ...fields };
  const call = asHelper(inner) as (...args: unknown[]) => unknown;
  return call(...earlier, ...positional, ...(Object.keys(all).length ? [named(all)] : []));
}

/** A function that calls a helper. A plain function is its own, and what is neither is left to fail as it would. */
export function asHelper(helper: object): unknown {
  if (isPlainFunction(helper) || Object(helper) !== helper) return helper;
  return (...args: unknown[]) => {
    const split = splitArguments(args);
    if (isCurriedHelper(helper)) return callCurried(helper, split);
    const builtIn = helper instanceof ByName ? undefined : callBuiltIn(helper, ...split);
    if (builtIn) return builtIn.value;
    const instance = currentInstance(helper instanceof ByName ? `The helper "${helper.name}"` : 'A helper');
    const { owner } = rootOf(instance);
    const found = resolve(helper, owner);
    if (isPlainFunction(found)) return found(...args);
    const own = found === helper ? undefined : callBuiltIn(found, ...split);
    if (own) return own.value;
    return ((instance.helpers ??= new HelperCalls()) as HelperCalls).call(found, split, owner);
  };
}
