// Reading and editing a user's configuration, in ways that leave the rest as it is written.
import type * as t from '@babel/types';
import { forEachChild, isMember, memberName, staticKey, withoutTypes } from '../compiler/shared/parse/nodes';

export function findNode<T extends t.Node>(root: t.Node, test: (node: t.Node) => node is T): T | undefined {
  if (test(root)) return root;
  let found: T | undefined;
  forEachChild(root, (child) => (found ??= findNode(child, test)));
  return found;
}

export function findAll<T extends t.Node>(root: t.Node, test: (node: t.Node) => node is T, found: T[] = []): T[] {
  if (test(root)) found.push(root);
  forEachChild(root, (child) => findAll(child, test, found));
  return found;
}

/** `a.b.c`, for a name or a chain of properties. */
export function dottedName(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  const object = node && isMember(node) && dottedName(node.object);
  return object ? `${object}.${memberName(node)}` : undefined;
}

export function propertyOf(object: t.ObjectExpression, name: string): t.Node | undefined {
  const isNamed = (found: t.Node): found is t.ObjectProperty =>
    found.type === 'ObjectProperty' && staticKey(found.key, found.computed) === name;
  return object.properties.findLast(isNamed)?.value;
}

/** A name that a file takes from a module, with `import` or `require`. The whole module counts as its `default`. */
export interface Import {
  statement: t.Statement;
  source: t.StringLiteral;
  imported: string | undefined;
  local: string | undefined;
}

function requiredBy({ id, init }: t.VariableDeclarator, statement: t.Statement): Import[] {
  const [source] = init?.type === 'CallExpression' && dottedName(init.callee) === 'require' ? init.arguments : [];
  if (source?.type !== 'StringLiteral') return [];
  if (id.type !== 'ObjectPattern') return [{ statement, source, imported: 'default', local: dottedName(id) }];
  return id.properties.flatMap((each) =>
    each.type === 'ObjectProperty'
      ? { statement, source, imported: staticKey(each.key, each.computed), local: dottedName(each.value) }
      : [],
  );
}

export const importsOf = (program: t.Program): Import[] =>
  program.body.flatMap((statement) => {
    if (statement.type === 'VariableDeclaration')
      return statement.declarations.flatMap((declarator) => requiredBy(declarator, statement));
    if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') return [];
    return statement.specifiers.map((specifier) => ({
      statement,
      source: statement.source,
      imported: specifier.type === 'ImportSpecifier' ? staticKey(specifier.imported, false) : 'default',
      local: specifier.local.name,
    }));
  });

/** How a file refers to an export of a module: by a variable, or as a property of the whole module. */
export function localName(program: t.Program, source: RegExp, name = 'default'): string | undefined {
  const imports = importsOf(program).filter((found) => source.test(found.source.value));
  const [own, whole] = [name, 'default'].map((wanted) => imports.find(({ imported }) => imported === wanted)?.local);
  return own ?? (whole && `${whole}.${name}`);
}

/** What an expression stands for: itself, or the value of a variable at the top of the file that is set only once. */
export function definitionOf(written: t.Node, program: t.Program): t.Node {
  const node = withoutTypes(written);
  if (node.type !== 'Identifier') return node;
  const isAssignment = (found: t.Node): found is t.Node =>
    found.type === 'AssignmentExpression' && dottedName(found.left) === node.name;
  const value = program.body
    .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === 'VariableDeclaration' ? statement.declarations : []))
    .find(({ id, end }) => dottedName(id) === node.name && end! <= node.start!)?.init;
  return value && !findNode(program, isAssignment) ? definitionOf(value, program) : node;
}

/** The default export, or `module.exports`. */
export function exportOf(program: t.Program): t.Node | undefined {
  const exportedBy = (statement: t.Statement): t.Node | undefined => {
    if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
    if (statement.type === 'ExportNamedDeclaration' && !statement.source) {
      const found = statement.specifiers.find(({ exported }) => staticKey(exported, false) === 'default');
      return found?.type === 'ExportSpecifier' ? found.local : undefined;
    }
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    return node?.type === 'AssignmentExpression' && dottedName(node.left) === 'module.exports' ? node.right : undefined;
  };
  const exported = program.body.map(exportedBy).findLast(Boolean);
  return exported && definitionOf(exported, program);
}

export const insertAt = (text: string, position: number, addition: string): string =>
  text.slice(0, position) + addition + text.slice(position);

/** The blanks before a node that starts its line. */
function indentOf(text: string, node: t.Node): string | undefined {
  return /(?:^|\n)([ \t]*)$/.exec(text.slice(0, node.start!))?.[1];
}

/** Where an item ends, with the brackets around it. */
function endOf(text: string, { start, end, extra }: t.Node): number {
  const opened = text.slice((extra?.['parenStart'] as number | undefined) ?? start!, start!).split('(').length - 1;
  return end! + new RegExp(`^([^)]*\\)){${opened}}`).exec(text.slice(end!))![0].length;
}

/** Adds items to a list, after one of them: on lines of their own if that one has its own. */
export function insertAfter(text: string, item: t.Node, additions: string[]): string {
  const [indent, end] = [indentOf(text, item), endOf(text, item)];
  if (indent === undefined) {
    // On one line, a comment would swallow all that follows it.
    const inline = (addition: string) => (addition.includes('//') ? addition : addition.replace(/\s*\n\s*/g, ' '));
    return insertAt(text, end, `, ${additions.map(inline).join(', ')}`);
  }
  const lines = `\n${additions.join(',\n')}`.replaceAll('\n', `\n${indent}`);
  // A comment at the end of the line stays with its item.
  const [rest = '', comma] = /^[ \t]*(?:(,)[ \t]*(?:\/\/.*)?|\/\/.*(?=\s*[\]})]))(?=\n)/.exec(text.slice(end)) ?? [];
  if (comma) return insertAt(text, end + rest.length, `${lines},`);
  return insertAt(insertAt(text, end + rest.length, lines), end, ',');
}

/** Adds items to the end of an array, an object, or a call's arguments. */
export function append(
  text: string,
  list: t.ArrayExpression | t.ObjectExpression | t.CallExpression,
  additions: string[],
): string {
  const items: (t.Node | null)[] =
    'elements' in list ? list.elements : 'properties' in list ? list.properties : list.arguments;
  const last = items.findLast(Boolean);
  if (last) return insertAfter(text, last, additions);
  const [indent] = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', list.start!) + 1))!;
  const lines = `\n${additions.join(',\n')}`.replaceAll('\n', `\n${indent}${indent || '  '}`);
  const inside = text.slice(0, list.end! - 1).trimEnd();
  return `${inside}${lines}\n${indent}${text.slice(list.end! - 1)}`;
}
