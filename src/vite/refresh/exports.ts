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
  // In a circle of imports, another module's variable cannot be read yet.
  const valueOf = (local: string | undefined) =>
    !local || program.scope.getBinding(local)?.kind === 'module' ? t.objectExpression([]) : t.identifier(local);
  const entries = program.get('body').flatMap((statement): [exported: string, local?: string][] => {
    const { node } = statement;
    if (statement.isExportDefaultDeclaration()) return [['default', nameOfDefault(statement)]];
    if (!t.isExportDeclaration(node)) return [];
    if (!t.isExportNamedDeclaration(node) || node.source) return [['*']];
    if (node.declaration)
      return Object.keys(t.getOuterBindingIdentifiers(node.declaration)).map((name) => [name, name]);
    return (node.specifiers as t.ExportSpecifier[]).map(({ exported, local }) => [
      t.isIdentifier(exported) ? exported.name : exported.value,
      local.name,
    ]);
  });
  return t.objectExpression(entries.map(([name, local]) => t.objectProperty(t.stringLiteral(name), valueOf(local))));
}
