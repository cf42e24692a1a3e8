// How a run of statements ends, for each way through its conditions.
import type * as t from '@babel/types';
import { type Expr, literal } from '../../shared/ir';
import { chooseTest } from '../conditions';
import type { Context, Variable } from '../context';
import { share } from '../share';
import { choose, UNDEFINED, type Value } from '../values';

export type Assigned = Context['assigned'];

export type Exit = { type: 'return'; value: Value } | { type: 'next' | 'break'; assigned: Assigned };
export type Outcome = Exit | { type: 'fork'; test: Expr; then: Outcome; otherwise: Outcome };

export function fork(test: Expr, then: Outcome, otherwise: Outcome): Outcome {
  if (test.type === 'literal') return test.value ? then : otherwise;
  return { type: 'fork', test, then, otherwise };
}

export function fold<T>(outcome: Outcome, exit: (exit: Exit) => T, join: (test: Expr, then: T, otherwise: T) => T): T {
  if (outcome.type !== 'fork') return exit(outcome);
  return join(outcome.test, fold(outcome.then, exit, join), fold(outcome.otherwise, exit, join));
}

export function returnedValue(outcome: Outcome, node: t.Node): Value {
  return fold(
    outcome,
    (exit) => (exit.type === 'return' ? exit.value : UNDEFINED),
    (test, then, otherwise) => choose(test, then, otherwise, node),
  );
}

function mergeAssignments(test: Expr, then: Assigned, otherwise: Assigned, node: t.Node, cx: Context): Assigned {
  if (then === otherwise) return then;
  const merged = new Map<Variable, Value>();
  for (const variable of new Set([...then.keys(), ...otherwise.keys()])) {
    const [a, b] = [then, otherwise].map((side) => side.get(variable) ?? variable.value ?? UNDEFINED);
    merged.set(variable, share(choose(test, a!, b!, node), cx, variable.name));
  }
  return merged;
}

/** An outcome, parted into the ways that have ended and the one that goes on. */
export interface Progress {
  /** Absent when every way has ended. */
  assigned?: Assigned;
  /** Puts the outcome of the following statements in its place. */
  complete(rest: Outcome): Outcome;
}

/** Joins the ways that go on, so that what follows is cast once and keeps its elements. */
export function progress(outcome: Outcome, node: t.Node, cx: Context): Progress {
  const open = fold(
    outcome,
    (exit) => Number(exit.type === 'next'),
    (_, a, b) => a + b,
  );
  const assigned = fold<Assigned | undefined>(
    outcome,
    (exit) => (exit.type === 'next' ? exit.assigned : undefined),
    (test, a, b) => (a && b ? mergeAssignments(test, a, b, node, cx) : (a ?? b)),
  );
  if (open <= 1)
    return { assigned, complete: (rest) => fold(outcome, (exit) => (exit.type === 'next' ? rest : exit), fork) };

  const ended = fold<Outcome | undefined>(
    outcome,
    (exit) => (exit.type === 'next' ? undefined : exit),
    (test, a, b) => (a && b ? fork(test, a, b) : (a ?? b)),
  );
  const hasEnded = fold<Expr>(outcome, (exit) => literal(exit.type !== 'next'), chooseTest);
  return { assigned, complete: (rest) => (ended ? fork(hasEnded, ended, rest) : rest) };
}
