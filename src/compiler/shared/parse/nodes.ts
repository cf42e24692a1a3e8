// Small questions about Babel's nodes.
import { VISITOR_KEYS } from '@babel/types';
import type * as t from '@babel/types';

export type Jsx = t.JSXElement | t.JSXFragment;
export type FunctionNode = t.Function;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;

export const isJsx = (node: t.Node): node is Jsx => node.type === 'JSXElement' || node.type === 'JSXFragment';

export const isMember = (node: t.Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export const isCall = (node: t.Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

export const isClass = (node: t.Node): node is t.Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export function isFunction(node: t.Node): node is FunctionNode {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true;
    default:
      return false;
  }
}

type TypeWrapper = t.TSAsExpression | t.TSSatisfiesExpression | t.TSNonNullExpression | t.TSInstantiationExpression;

export function isTypeWrapper(node: t.Node): node is TypeWrapper {
  const { type } = node;
  return (
    type === 'TSAsExpression' ||
    type === 'TSSatisfiesExpression' ||
    type === 'TSNonNullExpression' ||
    type === 'TSInstantiationExpression'
  );
}

export function withoutTypes(node: t.Node): t.Node {
  while (isTypeWrapper(node)) node = node.expression;
  return node;
}

const TYPESCRIPT_WITH_VALUES = /^TS(Enum|Module|ParameterProperty|ImportEquals|ExportAssignment)/;

/** Whether a node vanishes entirely when types are erased. */
export function isOnlyType(node: t.Node): boolean {
  const marks = node as { declare?: boolean; abstract?: boolean; exportKind?: string; importKind?: string };
  if (node.type === 'ClassProperty') return !!marks.abstract || (!!marks.declare && !node.decorators?.length);
  if (marks.declare || marks.exportKind === 'type' || marks.importKind === 'type') return true;
  if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') {
    return !!node.declaration && isOnlyType(node.declaration);
  }
  if (node.type === 'TSModuleDeclaration')
    return node.body?.type === 'TSModuleBlock' ? node.body.body.every(isOnlyType) : !node.body || isOnlyType(node.body);
  return node.type.startsWith('TS') && !isTypeWrapper(node) && !TYPESCRIPT_WITH_VALUES.test(node.type);
}

const CHILD_KEYS = new Map(Object.entries(VISITOR_KEYS));

export function forEachChild(node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key of CHILD_KEYS.get(node.type) ?? []) {
    const value = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>)[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) visit(child, key);
    } else if (value) {
      visit(value, key);
    }
  }
}

/** A node, and then all within it. */
export function forEachNode(root: t.Node, visit: (node: t.Node) => void): void {
  const enter = (node: t.Node): void => {
    visit(node);
    forEachChild(node, enter);
  };
  enter(root);
}

/** The first node that passes a test, leaving out code in nested functions. */
export function findOutsideFunctions(root: t.Node, test: (node: t.Node) => boolean): t.Node | undefined {
  if (test(root)) return root;
  let found: t.Node | undefined;
  if (!isFunction(root) && !isClass(root)) forEachChild(root, (child) => (found ??= findOutsideFunctions(child, test)));
  return found;
}

/** The name of a property, when it is written out. */
export function staticKey(key: t.Node, computed: boolean | null | undefined): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return undefined;
}

export const memberName = (node: Member): string | undefined => staticKey(node.property, node.computed);

/** The names that a pattern binds. */
export function patternNames(pattern: t.Node, names: string[] = []): string[] {
  switch (pattern.type) {
    case 'Identifier':
      names.push(pattern.name);
      break;
    case 'AssignmentPattern':
      patternNames(pattern.left, names);
      break;
    case 'RestElement':
      patternNames(pattern.argument, names);
      break;
    case 'ObjectProperty':
      patternNames(pattern.value, names);
      break;
    case 'ObjectPattern':
      for (const property of pattern.properties) patternNames(property, names);
      break;
    case 'ArrayPattern':
      for (const element of pattern.elements) if (element) patternNames(element, names);
      break;
    default:
      if (isTypeWrapper(pattern)) patternNames(pattern.expression, names);
  }
  return names;
}

/** A function's parameters, less TypeScript's `this`. */
export function parametersOf(node: FunctionNode): t.Node[] {
  const [first] = node.params;
  return first?.type === 'Identifier' && first.name === 'this' ? node.params.slice(1) : node.params;
}

/** JSX takes a name that starts with a lower-case letter for an element. */
export const isElementName = (name: string): boolean => /^[a-z]/.test(name) || name.includes('-');

export const isCapitalised = (name: string): boolean => /^\p{Lu}/u.test(name);

export function contains(outer: t.Node, inner: t.Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

/** The index of the first item at or after `position`, in a list sorted by start. */
export function firstFrom(sorted: readonly { start?: number | null }[], position: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.start! < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
