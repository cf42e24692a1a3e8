import type * as t from '@babel/types';
import type { Body } from '../shared/ir';
import type { Declarations } from '../shared/parse/scopes';
import type { Unit } from './unit';
import type { Choice, Value } from './values';

export interface Variable {
  name: string;
  node: t.Node;
  frame: Frame;
  isConstant: boolean;
  /** Its first value. `Context.assigned` has the later ones. */
  value?: Value;
  /** Runs its declaration early, for a function that refers to it from above. */
  initialize?: (cx: Context) => void;
}

/** The variables of the code being cast. `outer` holds those of the JavaScript around the component. */
export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(
    readonly outer: Declarations,
    private readonly parent?: Scope,
  ) {}

  child(): Scope {
    return new Scope(this.outer, this);
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }
}

/** One run of a function whose body is cast in place. */
export interface Frame {
  node: t.Node;
  caller?: Frame;
}

/** Where an expression is evaluated. Never changed in place, so JSX can keep it until it is rendered. */
export interface Context {
  unit: Unit;
  scope: Scope;
  assigned: ReadonlyMap<Variable, Value>;
  home: Body;
  frame: Frame;
  /** Set while one element is rendered for all the branches of a choice. */
  variants?: { node: t.Node; choice: Choice };
}

export function isDeclared(name: string, cx: Context): boolean {
  return !!(cx.scope.find(name) ?? cx.scope.outer.find(name));
}

/** The context of JSX written in `written`, as it is rendered in `here`. It remembers the calls that made it. */
export function resume(written: Context, here: Context): Context {
  return written.home === here.home ? written : { ...written, home: here.home };
}
