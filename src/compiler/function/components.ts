// Makes the file's components known to Ember, and its template the default export.
import * as t from '@babel/types';
import { componentNameOf } from '../shared/names';
import { MODULES_VERSION } from '../shared/options';
import { forEachNode, isCapitalised, isFunction, isMember, memberName, staticKey } from '../shared/parse/nodes';
import { constant, inner, morph } from './build';
import type { Module } from './module';
import { register, rootTemplate } from './root-template';

/** Takes the default export out of the file, and returns the variable that holds its value. */
function takeDefault(module: Module): t.Identifier | undefined {
  const { body } = module.ast.program;
  for (const [index, statement] of body.entries()) {
    if (t.isExportNamedDeclaration(statement) && !statement.source) {
      const found = statement.specifiers.find(({ exported }) => staticKey(exported, false) === 'default');
      statement.specifiers = statement.specifiers.filter((specifier) => specifier !== found);
      if (found) return (found as t.ExportSpecifier).local;
    }
    if (!t.isExportDefaultDeclaration(statement)) continue;
    const { declaration } = statement;
    if (t.isIdentifier(declaration)) {
      body.splice(index, 1);
      return declaration;
    }
    const name =
      (t.isDeclaration(declaration) && declaration.id?.name) || module.freshName(componentNameOf(module.file.filename));
    if (t.isDeclaration(declaration)) declaration.id ??= t.identifier(name);
    body[index] = t.inheritsComments(
      t.isDeclaration(declaration) ? declaration : constant(name, declaration),
      statement,
    );
    return t.identifier(name);
  }
  return undefined;
}

const isReact = (value: t.Node, module: Module): boolean => isFunction(value) || module.reactClasses.has(value);

/** A call that has no place in the source is what an enum became. */
const mayBeComponent = (value: t.Node | null | undefined, module: Module): boolean =>
  !!value && (isReact(value, module) || (t.isCallExpression(value) && !!value.loc) || t.isMemberExpression(value));

/** The capitalised variables at the top of the file that may hold a component. */
function capitalisedIn(program: t.Program, module: Module): string[] {
  return program.body.flatMap((statement) => {
    const node = t.isExportNamedDeclaration(statement) ? statement.declaration : statement;
    const declared = t.isVariableDeclaration(node)
      ? node.declarations.filter(({ init }) => mayBeComponent(init, module))
      : [];
    const ids = node && 'id' in node && isReact(node, module) ? [node.id] : declared.map(({ id }) => id);
    return ids.flatMap((id) => (t.isIdentifier(id) && isCapitalised(id.name) ? id.name : []));
  });
}

/** `Tabs.Tab = () => <a />` and `{ Tab: () => <a /> }`. */
function partOf(node: t.Node, module: Module): t.Node | undefined {
  const isAssigned = node.type === 'AssignmentExpression' && isMember(node.left);
  const name = isAssigned
    ? memberName(node.left as t.MemberExpression)
    : node.type === 'ObjectProperty' && staticKey(node.key, node.computed);
  const value = isAssigned ? node.right : (node as t.ObjectProperty).value;
  return name && isCapitalised(name) && isReact(value, module) ? value : undefined;
}

export function exportComponents(module: Module): void {
  const { file, outline, template } = module;
  const { program } = module.ast;
  const { choice } = outline;
  if (file.role !== 'module' && template && isReact(template, module))
    file.requireEmber(MODULES_VERSION, template, 'A component that runs as a function');
  // An older Ember has no run time to tell. The file has no JSX either, or it would have been refused.
  if (!file.hasEmber(MODULES_VERSION)) return;

  const parts: t.Node[] = [];
  forEachNode(program, (node) => {
    const part = partOf(node, module);
    if (part) parts.push(part);
  });
  for (const part of parts) if (part.loc && file.survey.jsxIn(part)) morph(part, register(inner(part), module));

  const isComponentFile = file.role !== 'module' || (template && isReact(template, module));
  const exported =
    (isComponentFile ? takeDefault(module) : undefined) ??
    (choice.name && !choice.hasDefault ? t.identifier(choice.name) : undefined);
  const isBare = !!template && (file.role === 'route' || file.role === 'paired');
  // One that is only ever a tag here never reaches Ember.
  const names = new Set(
    capitalisedIn(program, module).filter((name) => module.usedAsValues.has(name) || outline.exports.has(name)),
  );
  if (exported && !isBare && (!template || !t.isClass(template) || isReact(template, module))) names.add(exported.name);
  for (const name of names) program.body.push(t.expressionStatement(register(t.identifier(name), module)));
  if (!exported) return;

  // A function that is exported where it is declared can be used by a module that imports this one in a circle.
  const declared = program.body.findIndex((node) => t.isFunctionDeclaration(node) && node.id?.name === exported.name);
  if (isBare)
    program.body.push(
      t.exportDefaultDeclaration(rootTemplate(module, exported, file.role === 'route' ? 'route' : 'class')),
    );
  else if (declared < 0) program.body.push(t.exportDefaultDeclaration(exported));
  else program.body[declared] = t.exportDefaultDeclaration(program.body[declared] as t.FunctionDeclaration);
}
