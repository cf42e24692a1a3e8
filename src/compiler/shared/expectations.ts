// An undeclared name in a route's template is a property of its controller, or else a slip that would show nothing.
import type * as t from '@babel/types';
import type { Compilation } from './compilation';
import { literal, type Node, path, runtime } from './ir';
import { isBrowserGlobal } from './markup/globals';

export class Expectations {
  private readonly firstUses = new Map<string, t.Node>();

  constructor(private readonly file: Compilation) {}

  note(name: string, node: t.Node): void {
    const { role, options } = this.file;
    if (role === 'route' && options.isDevelopment && !isBrowserGlobal(name) && !this.firstUses.has(name))
      this.firstUses.set(name, node);
  }

  /** For the top of the template. They show nothing. */
  get checks(): Node[] {
    return [...this.firstUses].map(([name, node]) => ({
      type: 'append',
      value: runtime('jsx-expect', [path({ kind: 'this' }), literal(name), literal(this.file.placeOf(node))]),
    }));
  }
}
