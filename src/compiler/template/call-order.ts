// Glimmer makes a call when its result is first read, or never. JavaScript makes it where it is written.
// So a template will do only if nobody could tell the two orders apart.
import type * as t from '@babel/types';
import { needsJavaScript } from '../shared/compilation';
import { isLanguageGlobal } from '../shared/markup/globals';
import {
  type Call,
  contains,
  forEachChild,
  isCall,
  isElementName,
  isFunction,
  isMember,
  memberName,
  withoutTypes,
} from '../shared/parse/nodes';
import type { Unit } from './unit';

/** JavaScript's methods that change nothing. Those of an array that do are refused, unless the array is new. */
function onlyReads(method: string): boolean {
  return (
    [String, Array, Number, Function].some(({ prototype }) => method in prototype && !/^(call|apply)$/.test(method)) ||
    (method in Date.prototype && !method.startsWith('set')) ||
    /^(get|has)$/.test(method)
  );
}

function rootOf(written: t.Node): t.Node {
  const node = withoutTypes(written);
  return isMember(node) ? rootOf(node.object) : isCall(node) ? rootOf(node.callee) : node;
}

function isOfLanguage({ callee }: Call, { outline }: Unit): boolean {
  const root = rootOf(callee);
  const name = root.type === 'Identifier' && !outline.scope.find(root.name) ? root.name : '';
  return isLanguageGlobal(name) && !/^(globalThis|Reflect|eval)$/.test(name);
}

const methodOf = (node: Call): string | undefined => {
  const callee = withoutTypes(node.callee);
  return isMember(callee) ? memberName(callee) : undefined;
};

/** Collects the calls that Glimmer reaches in their written order: those in the result, unless they are props. */
function collectInOrder(node: t.Node, found: Set<t.Node>, isCalled = false): void {
  if (node.type === 'VariableDeclaration' || node.type === 'ExpressionStatement' || isFunction(node)) return;
  if (node.type === 'JSXOpeningElement' && !(node.name.type === 'JSXIdentifier' && isElementName(node.name.name)))
    return;
  // Of `[a(), b()][1]`, only the item that is read is evaluated.
  if (isMember(node) && /^(Array|Object)Expression$/.test(node.object.type) && !isCalled) return;
  if (isCall(node)) found.add(node);
  const isRows = isCall(node) && /^(map|from)$/.test(methodOf(node) ?? '');
  forEachChild(node, (child, key) =>
    collectInOrder(isRows && isFunction(child) ? child.body : child, found, key === 'callee'),
  );
}

/** Whether something else reads from the object that a call is made on, or from one that it is given. */
function isWatched(call: Call, all: t.Node[], { file }: Unit): boolean {
  const callee = withoutTypes(call.callee);
  const operands = [...(isMember(callee) ? [callee.object] : []), ...call.arguments].map((node) => file.textOf(node));
  const objects = operands.filter((text) => !/^(this|(this\.)?(props|args))$/.test(text));
  return all.some((node) => isMember(node) && !contains(call, node) && objects.includes(file.textOf(node.object)));
}

interface Variable {
  name: string;
  /** How often its name is read, anywhere in the file. */
  reads: number;
}

/** The variable that holds each expression. */
function variablesIn(all: t.Node[]): Map<t.Node, Variable> {
  const mentions = new Map<string, number>();
  for (const node of all) {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
  }
  return new Map(
    all.flatMap((node) =>
      node.type === 'VariableDeclarator' && node.init && node.id.type === 'Identifier'
        ? [[withoutTypes(node.init), { name: node.id.name, reads: mentions.get(node.id.name)! - 1 }]]
        : [],
    ),
  );
}

const makesIterator = (call: Call, unit: Unit): boolean =>
  /^(values|keys|entries|matchAll)$/.test(methodOf(call) ?? '') && !isOfLanguage(call, unit);

/** The variables that are read as a sequence, which uses up an iterator. */
function iteratedIn(all: t.Node[]): Set<string> {
  const sources = all.map((node) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'ArrayPattern') return node.init;
    if (node.type === 'ArrayExpression') return node.elements.find((item) => item?.type === 'SpreadElement')?.argument;
    return isCall(node) && methodOf(node) === 'from' ? node.arguments[0] : undefined;
  });
  return new Set(sources.flatMap((node) => (node?.type === 'Identifier' ? node.name : [])));
}

export function checkCallOrder(unit: Unit): void {
  const { calls, site, file } = unit;
  const unknown = calls.filter((call) => !onlyReads(methodOf(call) ?? '') && !isOfLanguage(call, unit));
  const iterators = calls.filter((call) => makesIterator(call, unit));
  if (!unknown.length && !iterators.length) return;

  const inOrder = new Set<t.Node>();
  collectInOrder(isFunction(site.body) ? site.body.body : site.body, inOrder);
  const all: t.Node[] = [];
  const collect = (node: t.Node): void => {
    all.push(node);
    forEachChild(node, collect);
  };
  collect(file.ast.program);

  const [variables, iterated] = [variablesIn(all), iteratedIn(all)];
  const couldShow = (call: Call) => {
    const { name = '', reads = 1 } = variables.get(call) ?? {};
    const isRepeated = reads > 1 && (iterated.has(name) || unit.blockCalls.has(call));
    return unknown.length > 1 || reads === 0 || isRepeated || isWatched(call, all, unit);
  };
  const culprit =
    unknown.find((call) => !inOrder.has(call) && couldShow(call)) ??
    iterators.find((call) => (variables.get(call)?.reads ?? 0) > 1);
  if (culprit) needsJavaScript(culprit, 'The order of this call');
}
