// `component`, `helper` and `modifier` in a function. Ember starts afresh with each curried value that it gets,
// so a call gives the same one for as long as it can, and changes only its arguments.
import { getOwner } from '@ember/application';
import Helper from '@ember/component/helper';
import { type Props, renderer } from '../../values';
import { curryValue, type Invokable } from '../glimmer';
import { read, write } from '../tracking';
import { asHelper } from './helpers';
import { ByName, byName, resolve } from './names';

/** Glimmer finds a component by its name itself, since its template may be apart from its class. */
export function definitionOf(kind: Invokable, given: unknown, owner: object): object | string {
  const name = given instanceof ByName ? given.name : given;
  if (typeof name === 'string') return kind === 'component' ? name : resolve(byName(kind, name), owner);
  if (kind === 'component') renderer.register?.(given);
  return given as object;
}

/** What one place in the code calls. */
export function currying(kind: Invokable): unknown {
  return asHelper(
    class extends Helper {
      private signature: unknown[] = [];
      private positional: unknown[] = [];
      private named: Props = {};
      private curried: object | undefined;

      override compute([given, ...positional]: unknown[], named: Props): unknown {
        if (!given) return null;
        const names = Object.keys(named);
        const signature = [given, positional.length, names.join()];
        if (signature.every((part, at) => part === this.signature[at])) {
          positional.forEach((value, at) => write(this.positional, at, value));
          for (const name of names) write(this.named, name, named[name]);
          return this.curried;
        }
        const owner = getOwner(this)!;
        const [list, fields] = [(this.positional = positional), (this.named = { ...named })];
        this.signature = signature;
        return (this.curried = curryValue(
          kind,
          definitionOf(kind, given, owner),
          owner,
          list.map((_, at) => () => read(list, at)),
          Object.fromEntries(names.map((name) => [name, () => read(fields, name)])),
        ));
      }
    },
  );
}

const byOwner = new WeakMap<object, Map<string, object>>();

/** A component that is given no arguments needs no place of its own, so it can move between the rows of a list. */
export function componentOf(given: unknown, owner: object): unknown {
  const definition = given ? definitionOf('component', given, owner) : null;
  if (typeof definition !== 'string') return definition;
  if (!byOwner.has(owner)) byOwner.set(owner, new Map());
  const known = byOwner.get(owner)!;
  if (!known.has(definition)) known.set(definition, curryValue('component', definition, owner, [], {}));
  return known.get(definition);
}
