// The body of a function that returns markup. Each `if` and `switch` that returns becomes a block around the rest.
import type { Binding } from '@babel/traverse';
import * as t from '@babel/types';
import { contains, findOutsideFunctions, isFunction, withoutTypes } from '../../shared/parse/nodes';
import { type Context, MustRunInOrder, withLocal } from '../context';
import { operator } from '../draft';
import { capturesOf } from '../script/captures';
import { combined, testOf } from '../script/conditions';
import { liftBody, statementsText } from '../script/lift';
import { changesOf } from '../script/mutation';
import { guardedBy } from '../script/narrowing';
import { codeOf } from '../script/values';
import { branch, commentsAsMarkup, render, show } from './content';
import { call, type Markup, mustache } from './nodes';
import { bindAll, bindResults, type Continue, returnOf } from './patterns';

/** Marks where a `break` goes on. */
const END_OF_SWITCH = t.emptyStatement();

function breaksOut(node: t.Node): boolean {
  if (t.isIfStatement(node)) return breaksOut(node.consequent) || (!!node.alternate && breaksOut(node.alternate));
  return t.isBlockStatement(node) ? node.body.some(breaksOut) : t.isBreakStatement(node);
}

const leaves = (node: t.Node) => !!findOutsideFunctions(node, t.isReturnStatement) || breaksOut(node);

const declaredBy = (statement: t.Node, { file }: Context): Binding[] =>
  t.isDeclaration(statement)
    ? Object.keys(t.getOuterBindingIdentifiers(statement)).flatMap(
        (name) => file.pathOf(statement).parentPath!.scope.getBinding(name) ?? [],
      )
    : [];

/** How many statements, from the first, must run together because they change its variables. */
function lengthOfRun(statements: t.Node[], cx: Context): number {
  let length = 1;
  for (let at = 0; at < length; at++) {
    for (const change of declaredBy(statements[at]!, cx).flatMap((binding) => changesOf(binding, cx.file)))
      length = Math.max(
        length,
        statements.findIndex((statement) => !!statement.loc && contains(statement, change)) + 1,
      );
  }
  return length;
}

/** Statements that assign or loop become one function, which returns the variables that are read later. */
function renderRun(run: t.Node[], cx: Context, next: Continue): Markup[] {
  const { file } = cx;
  if (run.some(leaves)) throw new MustRunInOrder();
  const isInRun = (node: t.Node) => run.some((statement) => contains(statement, node));
  const assigned = run
    .flatMap((statement) => file.referencesIn(statement))
    .flatMap((reference) => file.bindingOf(reference) ?? [])
    .filter(
      (binding) =>
        binding.kind === 'param' &&
        !isInRun(binding.identifier) &&
        binding.constantViolations.some(({ node }) => isInRun(node)),
    );
  const declared = run.flatMap((statement) => declaredBy(statement, cx));
  const returned = [
    ...new Set([
      ...declared.filter(({ referencePaths }) => referencePaths.some(({ node }) => !isInRun(node))),
      ...assigned,
    ]),
  ];
  const compute = () => {
    const captures = capturesOf(run, cx, { returned });
    const body = `${statementsText(run, captures, cx)}\n${returned.length ? returnOf(returned, cx) : ''}`;
    return liftBody(
      run[0]!,
      [returned.length ? `${returned[0]!.identifier.name}Of` : 'beforeRender'],
      captures,
      body,
      cx,
    );
  };
  return returned.length ? bindResults(returned, compute, cx, next) : [mustache(compute()), ...next(cx)];
}

/** `let badge; if (…) badge = <b />;` is a choice of markup, as long as the variable is only shown. */
function chosenVariable([declaration, ...choices]: t.Node[], cx: Context): Binding | undefined {
  const [binding, other] = declaredBy(declaration!, cx);
  const onlyAssigns = (node: t.Node | null | undefined): boolean => {
    if (t.isIfStatement(node)) return onlyAssigns(node.consequent) && onlyAssigns(node.alternate);
    if (t.isSwitchStatement(node)) return node.cases.every(({ consequent }) => consequent.every(onlyAssigns));
    if (t.isBlockStatement(node)) return node.body.every(onlyAssigns);
    if (!t.isExpressionStatement(node)) return !node || t.isBreakStatement(node);
    return (
      t.isAssignmentExpression(node.expression, { operator: '=' }) &&
      cx.file.bindingOf(node.expression.left) === binding
    );
  };
  const isShown = binding?.referencePaths.every(({ parentPath }) =>
    parentPath!.isJSXExpressionContainer() ? parentPath.listKey === 'children' : parentPath!.isReturnStatement(),
  );
  const isChoice = isShown && !other && binding!.referenced && choices.every(onlyAssigns);
  return isChoice && choices.some((choice) => cx.file.hasJsx(choice)) ? binding : undefined;
}

function renderSwitch(
  { discriminant, cases }: t.SwitchStatement,
  rest: t.Node[],
  cx: Context,
  chosen?: Binding,
): Markup[] {
  const from = (at: number, here: Context) =>
    renderStatements(
      [...(at < 0 ? [] : cases.slice(at)).flatMap(({ consequent }) => consequent), END_OF_SWITCH, ...rest],
      here,
      chosen,
    );
  const fallback = cases.findIndex(({ test }) => !test);
  const chain = (at: number, here: Context): Markup[] => {
    if (at >= cases.length) return from(fallback, here);
    const found = cases.findIndex(({ consequent }, index) => index >= at && consequent.length);
    const last = found < 0 ? cases.length - 1 : found;
    const labels = cases.slice(at, last + 1).flatMap(({ test }) => test ?? []);
    if (!labels.length) return chain(last + 1, here);
    const tests = labels.map((label) => ({
      code: call(operator('eq', cx), codeOf(discriminant, cx), codeOf(label, cx)),
      isNegated: false,
    }));
    const inner = guardedBy(discriminant, here, labels.length === 1 && cx.draft.hasOperators);
    return branch(combined('or', tests, cx), from(last, inner), chain(last + 1, inner), cx);
  };
  return chain(0, cx);
}

function renderDeclaration(statements: t.Node[], cx: Context, next: Continue): Markup[] {
  const declaration = statements[0] as t.VariableDeclaration;
  const length = lengthOfRun(statements, cx);
  // TypeScript reads `const { a } = b ?? {}` as a whole, and its parts alone would not check.
  const isOneStep = declaration.declarations.some(
    ({ id, init }) => !t.isIdentifier(id) && t.isLogicalExpression(init) && t.isObjectExpression(init.right),
  );
  if (length === 1 && !isOneStep)
    return bindAll(
      declaration.declarations.map(({ id, init }) => [id, init ?? undefined]),
      cx,
      next,
    );
  const run = statements.slice(0, length);
  const after = (inner: Context) => renderStatements(statements.slice(length), inner);
  const chosen = chosenVariable(run, cx);
  if (!chosen) return renderRun(run, cx, after);
  const start = withLocal(cx, chosen, {
    kind: 'inlined',
    init: declaration.declarations[0]!.init ?? t.nullLiteral(),
    locals: cx.locals,
  });
  const choices = [...run.slice(1), t.returnStatement(chosen.referencePaths[0]!.node as t.Identifier)];
  return after(
    withLocal(cx, chosen, {
      kind: 'markup',
      render: (here) => renderStatements(choices, { ...here, locals: start.locals }, chosen),
    }),
  );
}

/** `chosen` is the variable whose assignments the statements choose between. */
function renderStatement(statements: t.Node[], cx: Context, chosen?: Binding): Markup[] {
  const [statement, ...rest] = statements as [t.Node, ...t.Node[]];
  const next = (inner: Context, before: t.Node[] = []) => renderStatements([...before, ...rest], inner, chosen);
  if (t.isReturnStatement(statement)) return statement.argument ? render(statement.argument, cx) : [];
  if (t.isBlockStatement(statement)) return next(withFunctions(statement.body, cx), statement.body);
  if (t.isBreakStatement(statement)) return renderStatements(rest.slice(rest.indexOf(END_OF_SWITCH) + 1), cx, chosen);
  if (t.isEmptyStatement(statement) || t.isFunctionDeclaration(statement)) return next(cx);
  if (t.isTSTypeAliasDeclaration(statement) || t.isTSInterfaceDeclaration(statement)) {
    cx.draft.declare(statement.start!, ['hoisted'], () => cx.file.textOf(statement));
    return next(cx);
  }
  if (t.isVariableDeclaration(statement)) return renderDeclaration(statements, cx, next);
  if (chosen && t.isExpressionStatement(statement)) {
    const { right } = statement.expression as t.AssignmentExpression;
    return next(withLocal(cx, chosen, { kind: 'inlined', init: right, locals: cx.locals }));
  }
  if (!chosen && !leaves(statement)) return renderRun([statement], cx, t.isThrowStatement(statement) ? () => [] : next);
  if (t.isSwitchStatement(statement)) return renderSwitch(statement, rest, cx, chosen);
  if (!t.isIfStatement(statement)) throw new MustRunInOrder();
  const { test, consequent, alternate } = statement;
  const inner = guardedBy(test, cx);
  return branch(testOf(test, cx), next(inner, [consequent]), next(inner, alternate ? [alternate] : []), cx);
}

function renderStatements(statements: t.Node[], cx: Context, chosen?: Binding): Markup[] {
  const [first] = statements;
  if (!first) return [];
  // The comments of a function go with it.
  const init = t.isVariableDeclaration(first) ? first.declarations[0]!.init : first;
  const keepsComments =
    !first.loc || !cx.file.pathOf(first).inList || (init && isFunction(withoutTypes(init)) && !cx.file.hasJsx(init));
  return [
    ...(keepsComments ? [] : commentsAsMarkup(cx.file.commentsAbove(first))),
    ...renderStatement(statements, cx, chosen),
  ];
}

function withFunctions(statements: t.Node[], cx: Context): Context {
  return statements
    .filter((statement) => t.isFunctionDeclaration(statement))
    .reduce((all, init) => withLocal(all, declaredBy(init, cx)[0]!, { kind: 'inlined', init, locals: cx.locals }), cx);
}

export function renderBody(node: t.Function, cx: Context): Markup[] {
  const { body } = node;
  if (!t.isBlockStatement(body)) return render(body, cx);
  const noted = cx.draft.notes.length;
  try {
    return renderStatements([body], cx);
  } catch (error) {
    if (!(error instanceof MustRunInOrder)) throw error;
  }
  // The whole body stays JavaScript, and returns a template.
  cx.draft.notes.length = noted;
  const own = node.params.flatMap((param) => Object.values(t.getBindingIdentifiers(param)));
  const captures = capturesOf(body.body, cx, { returned: own.map((name) => cx.file.bindingOf(name)!) });
  const code = liftBody(body, ['contentOf'], captures, statementsText(body.body, captures, cx), cx);
  return show({ code, kinds: ['array'] }, cx);
}
