// Reading and editing a user's configuration, in ways that leave the rest as it is written.
import type * as t from '@babel/types';
import { forEachChild, staticKey } from '../compiler/shared/parse/nodes';

export function findNode<T extends t.Node>(root: t.Node, test: (node: t.Node) => node is T): T | undefined {
  if (test(root)) return root;
  let found: T | undefined;
  forEachChild(root, (child) => (found ??= findNode(child, test)));
  return found;
}

export function propertyOf(object: t.ObjectExpression, name: string): t.Node | undefined {
  const isNamed = (found: t.Node): found is t.ObjectProperty =>
    found.type === 'ObjectProperty' && staticKey(found.key, found.computed) === name;
  return object.properties.findLast(isNamed)?.value;
}

export const importsOf = (program: t.Program): t.ImportDeclaration[] =>
  program.body.filter((node) => node.type === 'ImportDeclaration');

/** The variable under which a file imports something. */
export function localName(program: t.Program, source: RegExp, imported = 'default'): string | undefined {
  const specifiers = importsOf(program).flatMap((node) => (source.test(node.source.value) ? node.specifiers : []));
  return specifiers.find(
    (found) => (found.type === 'ImportSpecifier' ? staticKey(found.imported, false) : 'default') === imported,
  )?.local.name;
}

export const insertAt = (text: string, position: number, addition: string): string =>
  text.slice(0, position) + addition + text.slice(position);

/** The blanks before a node that starts its line. */
export function indentOf(text: string, node: t.Node): string | undefined {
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
  const [restOfLine] = /^[ \t]*,[ \t]*(\/\/.*)?(?=\n)/.exec(text.slice(end)) ?? [];
  // On one line, a comment would swallow all that follows it.
  const inline = (addition: string) => (addition.includes('//') ? addition : addition.replace(/\s*\n\s*/g, ' '));
  const placed = additions.map((addition) =>
    indent === undefined ? ` ${inline(addition)}` : `\n${addition}`.replaceAll('\n', `\n${indent}`),
  );
  // A comment at the end of the line stays with its item.
  if (restOfLine && indent !== undefined) return insertAt(text, end + restOfLine.length, `${placed.join(',')},`);
  return insertAt(text, end, `,${placed.join(',')}`);
}
