import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { isOnlyType } from '../../shared/parse/nodes';
import { anyOf, isTruthy } from '../conditions';
import type { Context } from '../context';
import { evaluate } from '../expressions/evaluate';
import { operate } from '../expressions/operators';
import { share, shareExpr } from '../share';
import { UNDEFINED } from '../values';
import { assign, enterBlock, runDeclaration } from './declarations';
import { fold, fork, type Outcome, progress, type Progress } from './outcomes';

const UNSUPPORTED: Partial<Record<t.Node['type'], string>> = {
  TryStatement: '`try`',
  ClassDeclaration: 'A class',
  TSEnumDeclaration: 'An enum',
  LabeledStatement: 'A label',
  DebuggerStatement: '`debugger`',
};

const next = ({ assigned }: Context): Outcome => ({ type: 'next', assigned });

const leaves = (node: t.Statement | undefined): boolean =>
  node?.type === 'BlockStatement' ? leaves(node.body.at(-1)) : /^(Break|Return)Statement$/.test(node?.type ?? '');

function runSwitch({ discriminant, cases }: t.SwitchStatement, cx: Context): Outcome {
  const subject = share(evaluate(discriminant, cx), cx);
  const declarations = cases.flatMap(({ consequent }) => consequent.filter(({ type }) => type.endsWith('Declaration')));
  const runFrom = (index: number) => {
    const statements: t.Statement[] = [];
    for (let at = index; at < cases.length && !leaves(statements.at(-1)); at++)
      statements.push(...cases[at]!.consequent);
    // What later cases declare is in scope, although they do not run.
    const end = statements.at(-1)?.end ?? Infinity;
    return runBlock([...statements, ...declarations.filter(({ start }) => start! >= end)], cx);
  };
  const fallback = cases.findIndex(({ test }) => !test);
  let outcome = fallback < 0 ? next(cx) : runFrom(fallback);
  // Cases that share a body share a branch.
  for (let last = cases.length - 1, first = last; last >= 0; last = first = first - 1) {
    while (first > 0 && !cases[first - 1]!.consequent.length) first--;
    const tests = cases
      .slice(first, last + 1)
      .flatMap(({ test }) => (test ? [isTruthy(operate('===', subject, evaluate(test, cx), cx), cx)] : []));
    if (tests.length) outcome = fork(shareExpr(anyOf(tests), cx), runFrom(last), outcome);
  }
  return fold<Outcome>(outcome, (exit) => (exit.type === 'break' ? { ...exit, type: 'next' } : exit), fork);
}

function runStatement(node: t.Statement, cx: Context): Outcome {
  const { file } = cx.unit;
  file.spend(node);
  switch (node.type) {
    case 'ReturnStatement':
      return { type: 'return', value: node.argument ? evaluate(node.argument, cx) : UNDEFINED };
    case 'VariableDeclaration':
      runDeclaration(node, cx);
      return next(cx);
    case 'IfStatement': {
      const test = shareExpr(isTruthy(evaluate(node.test, cx), cx), cx);
      return fork(
        test,
        runStatement(node.consequent, cx),
        node.alternate ? runStatement(node.alternate, cx) : next(cx),
      );
    }
    case 'BlockStatement':
      return runBlock(node.body, cx);
    case 'SwitchStatement':
      return runSwitch(node, cx);
    case 'BreakStatement':
      return { type: 'break', assigned: cx.assigned };
    case 'ExpressionStatement':
      return { type: 'next', assigned: assign(node.expression, cx) };
    case 'ThrowStatement':
      return { type: 'return', value: needsJavaScript(node, '`throw`') };
    case 'FunctionDeclaration':
    case 'EmptyStatement':
      return next(cx);
    default:
      if (isOnlyType(node)) return next(cx);
      if (/^(For|While|DoWhile)/.test(node.type)) throw file.error('loop', node);
      throw file.error('unsupported-syntax', node, UNSUPPORTED[node.type] ?? 'This statement');
  }
}

export function runBlock(statements: readonly t.Statement[], outer: Context): Outcome {
  let cx = enterBlock(statements, outer);
  const steps: Progress[] = [];
  for (const statement of statements) {
    const step = progress(runStatement(statement, cx), statement, cx);
    steps.push(step);
    if (!step.assigned) break;
    if (step.assigned !== cx.assigned) cx = { ...cx, assigned: step.assigned };
  }
  return steps.reduceRight((rest, step) => step.complete(rest), next(cx));
}
