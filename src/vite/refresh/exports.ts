import type { NodePath } from '@babel/core';
import * as t from '@babel/types';

/** Gives the default export a variable, if it has none. */
function nameOfDefault(statement: NodePath<t.ExportDefaultDeclaration>): string {
  const { declaration } = statement.node;
  if (t.isIdentifier(declaration)) return declaration.name;
  const id = statement.scope.generateUidIdentifier('default');
  if (t.isDeclaration(declaration)) return (declaration.id ??= id).name;
  statement.insertBefore(t.variableDeclaration('const', [t.variableDeclarator(id, declaration)]));
  statement.node.declaration = t.cloneNode(id);
  return id.name;
}

/** A module's exports as an object. What it hands on from another module counts as a value that is new each time. */
export function exportsOf(program: NodePath<t.Program>): t.ObjectExpression {
  const entries = program.get('body').flatMap((statement): [string, t.Expression][] => {
    const { node } = statement;
    if (statement.isExportDefaultDeclaration()) return [['default', t.identifier(nameOfDefault(statement))]];
    if (!t.isExportDeclaration(node)) return [];
    if (!t.isExportNamedDeclaration(node) || node.source) return [['*', t.objectExpression([])]];
    if (node.declaration)
      return Object.keys(t.getOuterBindingIdentifiers(node.declaration)).map((name) => [name, t.identifier(name)]);
    return (node.specifiers as t.ExportSpecifier[]).map(({ exported, local }) => [
      t.isIdentifier(exported) ? exported.name : exported.value,
      t.identifier(local.name),
    ]);
  });
  return t.objectExpression(entries.map(([name, value]) => t.objectProperty(t.stringLiteral(name), value)));
}
