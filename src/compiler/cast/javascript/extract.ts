// Code that Handlebars cannot express stays JavaScript, as a function of what it reads from the template.
import type * as t from '@babel/types';
import { type Expr, invoke, path, runtime } from '../../ir';
import { findOutsideFunctions, isCall, isMember, memberName, withoutTypes } from '../../parse/nodes';
import { ARRAY_MUTATORS, freeReferences } from '../../parse/references';
import type { Context } from '../context';
import { PLAIN_HELPERS_VERSION } from '../expressions/calls';
import type { Extraction } from '../unit';
import { ANY, type Closure, OBJECT, plain, type Value } from '../values';
import { Inputs } from './inputs';

function register(extraction: Omit<Extraction, 'name'>, args: Expr[], { unit }: Context): Expr {
  const name = unit.freshName('js');
  unit.extractions.push({ name, ...extraction });
  const head = { kind: 'lexical', name } as const;
  return unit.file.hasEmber(PLAIN_HELPERS_VERSION) ? invoke(head, args) : runtime('jsx-call', [path(head), ...args]);
}

function changesSomething(node: t.Node): boolean {
  if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') return true;
  if (node.type === 'UnaryExpression') return node.operator === 'delete';
  const callee = isCall(node) ? withoutTypes(node.callee) : undefined;
  if (!callee || !isMember(callee) || !ARRAY_MUTATORS.test(memberName(callee) ?? '')) return false;
  const receiver = withoutTypes(callee.object);
  return receiver.type === 'Identifier' || isMember(receiver);
}

function extractWith(node: t.Node, companions: Closure[], what: string, cx: Context): Expr {
  const { file } = cx.unit;
  const roots = companions.length ? companions.map((companion) => companion.node) : [node];
  for (const root of roots) {
    file.grow(root.end! - root.start!, root);
    const jsx = file.survey.jsxIn(root);
    if (jsx) throw file.error('jsx-out-of-sight', jsx);
  }
  const awaited = findOutsideFunctions(node, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression');
  if (awaited) throw file.error('async-component', awaited);
  const change = findOutsideFunctions(node, changesSomething);
  if (change) throw file.error('mutation', change, 'This');

  const own = new Set(companions.map(({ name }) => name));
  const references = roots.flatMap((root) => freeReferences(root)).filter(({ name }) => !own.has(name));
  const inputs = new Inputs(references, cx);
  inputs.check();
  cx.unit.requireModule(node, what);
  const { params, args, replacements } = inputs.collect();
  return register(
    { node, params, replacements, companions: companions.map((found) => ({ name: found.name!, node: found.node })) },
    args,
    cx,
  );
}

export function extract(node: t.Node, what: string, cx: Context): Value {
  const isObject = /^(New|Array|Object|Class)Expression$|^RegExp/.test(node.type);
  return plain(extractWith(node, [], what, cx), isObject ? OBJECT : ANY);
}

/** Reads a variable from a place where no template keyword can be mistaken for it. */
export function extractName(name: string, cx: Context): Expr {
  const read = register({ node: name, params: [], replacements: [], companions: [] }, [], cx);
  return cx.unit.bind(read, name, cx.home);
}

function closuresNamedIn({ node, cx }: Closure): Closure[] {
  return freeReferences(node).flatMap((reference) => {
    const variable = cx.scope.find(reference.name);
    const init = variable?.node.type === 'VariableDeclarator' && variable.node.init;
    // A function declared further down has no value yet.
    if (init && /Function/.test(withoutTypes(init).type)) variable.initialize?.(cx);
    const value = variable?.value;
    return value?.kind === 'closure' && value.name === reference.name ? [value] : [];
  });
}

/** The functions that `start` calls and that call it in turn. None of them can be made before the others. */
function cycleThrough(start: Closure): Closure[] {
  const edges = new Map<Closure, Closure[]>();
  for (const pending = [start]; pending.length;) {
    const from = pending.pop()!;
    if (edges.has(from)) continue;
    start.cx.unit.file.spend(from.node);
    edges.set(from, closuresNamedIn(from));
    pending.push(...edges.get(from)!);
  }
  const cycle = new Set<Closure>();
  for (let size = -1; size !== cycle.size;) {
    size = cycle.size;
    for (const [from, targets] of edges)
      if (targets.some((to) => to.node === start.node || cycle.has(to))) cycle.add(from);
  }
  return [...cycle];
}

export function extractClosure(closure: Closure, here: Context): Expr {
  const assigned = new Map([...closure.cx.assigned, ...here.assigned]);
  const cx = { ...closure.cx, assigned, home: here.home };
  return extractWith(closure.node, closure.name ? cycleThrough(closure) : [], 'A function', cx);
}
