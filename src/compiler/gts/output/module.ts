// The converted module: each component replaced by its template, and all else as it was written.
import * as t from '@babel/types';
import { contains, parametersOf } from '../../shared/parse/nodes';
import type { Component } from '../components';
import { type Context, MustRunInOrder, withLocal } from '../context';
import type { Draft } from '../draft';
import { bindProps } from '../markup/patterns';
import { renderBody } from '../markup/statements';
import { capitalised } from '../script/naming';
import { rewrite } from '../script/rewrite';
import { newContext } from '../script/template-value';
import { isReactModule, type SourceModule } from '../source-module';
import { hidesSpace, layOut } from './layout';
import { placeholderFor } from './placeholders';
import { signatureOf } from './signature';

function templateOf(component: Component, draft: Draft): string {
  const { node, file, contract } = component;
  const [props, ref] = parametersOf(node);
  if (node.async || node.generator)
    file.refuse(node, 'An async component', 'Load the data in a route, and pass it in.');
  let cx: Context = { ...newContext(draft, file.scope), component, callers: [node] };
  if (ref && file.bindingOf(ref)) cx = withLocal(cx, file.bindingOf(ref)!, { kind: 'ref' });
  if (contract.isPassedAround && contract.splat)
    for (const name of draft.conversion.chosenProps) contract.promoted.add(name);
  component.placedBlocks = [];
  try {
    const markup = props ? bindProps(props, [], cx, (bound) => renderBody(node, bound)) : renderBody(node, cx);
    const text = layOut(markup);
    const isBlockLevel = (['start', 'end'] as const).every((end) => hidesSpace(markup, end, false));
    contract.isBlockLevel = isBlockLevel;
    for (const { prop } of component.placedBlocks)
      contract.roomy.set(
        prop,
        component.placedBlocks.every((placed) => placed.prop !== prop || placed.isRoomy),
      );
    return placeholderFor(text, draft);
  } catch (error) {
    if (!(error instanceof MustRunInOrder)) throw error;
    return file.refuse(node, 'A component that changes its variables while it renders', 'Compute them before the JSX.');
  }
}

/** `Card.Header = Header`, as the types of the properties that `Card` gains. */
function extraTypes({ file, name }: Component, all: Component[], signatures: Map<Component, string>): string {
  const members = (file.scope.getBinding(name)?.referencePaths ?? []).flatMap(({ parent, parentPath }) => {
    const assignment = parentPath!.parent;
    if (!t.isMemberExpression(parent) || !t.isAssignmentExpression(assignment) || assignment.left !== parent) return [];
    const inner = all.find(({ wrapped }) => wrapped.node === assignment.right);
    const type = inner ? signatures.get(inner) : t.isIdentifier(assignment.right) && `typeof ${assignment.right.name}`;
    return isForReactOnly(parentPath!.parentPath!.parent)
      ? []
      : `${file.textOf(parent.property)}: ${type || 'unknown'}`;
  });
  return members.length ? ` & { ${members.join('; ')} }` : '';
}

const isForReactOnly = (statement: t.Node) =>
  t.isExpressionStatement(statement) &&
  t.isAssignmentExpression(statement.expression) &&
  t.isMemberExpression(statement.expression.left) &&
  /^(displayName|propTypes|defaultProps)$/.test((statement.expression.left.property as t.Identifier).name);

/** Of an import from React, the part that may be types. Those are replaced later. */
function typesImportedBy(statement: t.Node, file: SourceModule): string | undefined {
  if (!t.isImportDeclaration(statement) || !isReactModule(statement.source.value)) return undefined;
  const kept = statement.specifiers.filter(({ local }) => file.names.has(local.name));
  const clauseOf = (part: t.Node) => (t.isImportSpecifier(part) ? `{ ${file.textOf(part)} }` : file.textOf(part));
  return kept.map((part) => `import ${clauseOf(part)} from 'react';`).join('\n');
}

/** What takes the place of a component's declaration. */
function declarationOf(
  component: Component,
  template: string,
  type: string,
  extras: string,
  draft: Draft,
): [t.Node, string] {
  const { node, wrapped, file } = component;
  const holder = wrapped.parentPath!;
  const isDefault = holder.isExportDefaultDeclaration();
  const isDeclared = t.isFunctionDeclaration(node) || holder.isVariableDeclarator();
  if (!isDefault && !isDeclared) return [wrapped.node, type ? `(${template} as ${type})` : template];

  const name =
    isDeclared && (!t.isFunctionDeclaration(node) || node.id) ? component.name : draft.declaredName(component);
  const suffix = isDefault ? `\n\nexport default ${name};` : '';
  const statement = holder.isVariableDeclarator() ? holder.parent : undefined;
  const isAlone = !t.isVariableDeclaration(statement) || statement.declarations.length === 1;
  // Glint takes type parameters only from a class.
  if (file.keepsTypes && node.typeParameters && isAlone) {
    const base = draft.import('@glimmer/component', 'default', 'Component');
    const code = `class ${name}${file.textOf(node.typeParameters)} extends ${base}${type.replace(/^\w+/, '')} {\n${template.replace(/^\w+/, '$& = $&')};\n}`;
    return isDefault ? [holder.node, `export default ${code}`] : [statement ?? node, code];
  }
  const value = extras
    ? ` = ${template}${type && ` as ${type}`} as ${type || `${draft.use('TOC')}<object>`}${extras}`
    : `${type && `: ${type}`} = ${template}`;
  if (statement) return [holder.node, name + value];
  return [isDefault ? holder.node : node, `const ${name}${value};${suffix}`];
}

/** A function was hoisted, and a constant is not: it must come before the first statement that reads it. */
function inOrder(statements: t.Statement[], components: Component[]): t.Statement[] {
  const ordered = [...statements];
  for (const { node, file, name } of components.filter((component) => t.isFunctionDeclaration(component.node))) {
    const own = ordered.findIndex((statement) => contains(statement, node));
    const eager = (file.scope.getBinding(name)?.referencePaths ?? []).filter(
      (path) => !path.getFunctionParent() && !path.parentPath!.isExportSpecifier(),
    );
    const first = ordered.findIndex((statement) => eager.some((path) => contains(statement, path.node)));
    if (first >= 0 && first < own) ordered.splice(first, 0, ...ordered.splice(own, 1));
  }
  return ordered;
}

export function writeModule(components: Component[], draft: Draft): string {
  const { file } = draft;
  const { body, directives } = file.ast.program;
  const replacements = new Map<t.Node, string>();
  const above = new Map<t.Node, string[]>();
  const addAbove = (node: t.Node, codes: string[]) => {
    const statement = body.find((found) => contains(found, node))!;
    above.set(statement, [...(above.get(statement) ?? []), ...codes]);
  };
  const flush = () =>
    draft.pending
      .splice(0)
      .sort((a, b) => a.at - b.at)
      .map(({ code }) => code);

  const types = new Map<Component, string>();
  const templates = components.map((component) => {
    const template = templateOf(component, draft);
    if (component.hasComparison) draft.note('memo', `const ${component.name}`);
    const members = file.keepsTypes ? signatureOf(component) : '';
    const name = members && draft.freshName(`${capitalised(component.name)}Signature`);
    const { typeParameters } = component.node;
    const [declared, passed] = t.isTSTypeParameterDeclaration(typeParameters)
      ? [file.textOf(typeParameters), `<${typeParameters.params.map((parameter) => parameter.name).join(', ')}>`]
      : ['', ''];
    types.set(component, members && `${draft.use('TOC')}<${name}${passed}>`);
    addAbove(component.node, [
      ...flush(),
      ...(members ? [`${component.isExported ? 'export ' : ''}interface ${name}${declared} {\n${members}\n}`] : []),
    ]);
    return template;
  });
  components.forEach((component, at) => {
    const extras = file.keepsTypes ? extraTypes(component, components, types) : '';
    replacements.set(...declarationOf(component, templates[at]!, types.get(component)!, extras, draft));
  });

  let position = directives.at(-1)?.end ?? 0;
  const pieces = new Map(
    body.map((statement) => {
      const trailing = /^[ \t]*\/\/.*/.exec(file.source.slice(statement.end!))?.[0] ?? '';
      const before = file.source.slice(position, statement.start!);
      position = statement.end! + trailing.length;
      const code = isForReactOnly(statement)
        ? ''
        : (typesImportedBy(statement, file) ?? rewrite(statement, draft, replacements));
      const added = [...(above.get(statement) ?? []), ...flush()];
      return [statement, `${added.map((text) => `\n\n${text}\n\n`).join('')}${before}${code}${trailing}`];
    }),
  );
  const ordered = inOrder(body, components);
  const firstCode = ordered.findIndex((statement) => !t.isImportDeclaration(statement));
  const texts = ordered.map((statement) => pieces.get(statement)!);
  const sourceOf = (statement: string) => statement.slice(statement.indexOf(' from '));
  const helpers = draft.helpers.map((helper) => `\n\n${helper}\n\n`);
  return [
    ...texts.slice(0, firstCode),
    '\n',
    draft.imports.toSorted((a, b) => sourceOf(a).localeCompare(sourceOf(b))).join('\n'),
    '\n\n',
    ...helpers,
    ...texts.slice(firstCode),
    file.source.slice(position),
  ].join('');
}
