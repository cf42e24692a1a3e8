// What JSX names without importing it, and Ember's resolver finds.
import type Owner from '@ember/owner';

type Kind = 'component' | 'helper' | 'modifier';

export class ByName {
  constructor(
    readonly kind: Kind,
    readonly name: string,
  ) {}
}

const known = new Map<string, ByName>();

/** The same object for the same name, since a component's state goes by its type. */
export function byName(kind: Kind, name: string): ByName {
  const id = `${kind}:${name}`;
  if (!known.has(id)) known.set(id, new ByName(kind, name));
  return known.get(id)!;
}

export function resolve(value: object, owner: object): object {
  if (!(value instanceof ByName)) return value;
  const found = (owner as Owner).factoryFor(`${value.kind}:${value.name}`)?.class as object | undefined;
  if (!found) throw new ReferenceError(`There is no ${value.kind} named "${value.name}". Import what you mean.`);
  return found;
}

const namedArguments = new WeakSet<object>();

/** Marks the last argument of a helper or a modifier as its named ones. A plain function just gets the object. */
export function named<Arguments extends object>(args: Arguments): Arguments {
  namedArguments.add(args);
  return args;
}

export function splitArguments(args: unknown[]): [positional: unknown[], named: Record<string, unknown>] {
  const last = args.at(-1) as Record<string, unknown>;
  return namedArguments.has(last) ? [args.slice(0, -1), last] : [args, {}];
}
