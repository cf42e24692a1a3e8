// Whether anything in a file, apart from its template, has to exist at run time.
import type * as t from '@babel/types';
import { NeedsJavaScript } from '../shared/compilation';
import { isLanguageGlobal } from '../shared/markup/globals';
import { contains, findOutsideFunctions, isFunction, isOnlyType } from '../shared/parse/nodes';
import { declarationsIn } from '../shared/parse/scopes';
import type { ComponentSite } from '../shared/file/components';
import { isCompiledAway } from '../shared/file/imports';
import type { Outline } from '../shared/file/outline';

const CHANGES_WITH_TIME = /\b(Date|random|Symbol|globalThis)\b/;

/** A constant may be computed for each use only if that gives the same value and does nothing else. */
function isPure(node: t.Node, outline: Outline): boolean {
  const { file, scope } = outline;
  if (isFunction(node) || file.survey.jsxIn(node)) return true;
  if (
    findOutsideFunctions(node, ({ type }) => /^(New|Await|Assignment|Update|This|Class)Expression$|^Import$/.test(type))
  )
    return false;
  return file.references.within(node).every(({ name, isCalled, functionNode }) => {
    if (functionNode && contains(node, functionNode)) return true;
    if (scope.find(name)) return !isCalled;
    return isLanguageGlobal(name) && !CHANGES_WITH_TIME.test(file.textOf(node));
  });
}

function checkImport(node: t.ImportDeclaration, outline: Outline, site: ComponentSite): void {
  const { file, imports } = outline;
  if (isCompiledAway(node.source.value)) return;
  if (!node.specifiers.length) throw new NeedsJavaScript(node, 'This import');
  // The cast stops at any use of an import. TypeScript drops an unused one, but JavaScript still runs it.
  if (file.isTypeScript) return;
  const isForClass = site.classNode && node.source.value === '@glimmer/component';
  const unknown = declarationsIn([node]).find((declaration) => !imports.meaningOf(declaration, true));
  if (unknown && !isForClass) throw new NeedsJavaScript(unknown.node, `\`${unknown.name}\``);
}

function checkStatement(statement: t.Statement, outline: Outline, site: ComponentSite): void {
  if (isOnlyType(statement) || statement.type === 'EmptyStatement') return;
  if (statement.type === 'ImportDeclaration') return checkImport(statement, outline, site);
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  const node = isExport ? statement.declaration : statement;
  if (node?.type === 'VariableDeclaration') {
    const isName = ({ id }: t.VariableDeclarator) =>
      id.type === 'Identifier' && outline.resolvedBy(outline.scope.find(id.name));
    const impure = node.declarations.find(
      (found) => found.init && !isName(found) && !contains(found, site.node) && !isPure(found.init, outline),
    );
    if (impure) throw new NeedsJavaScript(impure, 'This constant');
  } else if (!isExport && statement.type !== 'FunctionDeclaration' && !contains(statement, site.node)) {
    throw new NeedsJavaScript(statement, statement.type === 'TSEnumDeclaration' ? 'An enum' : 'This statement');
  }
}

export function checkTemplateOnly(outline: Outline, site: ComponentSite): void {
  const { file, choice, exports, scope } = outline;
  if (site.keepsClass && (site.ownMember || !site.isPlain))
    throw new NeedsJavaScript(site.ownMember ?? site.classNode!, 'This class');
  for (const statement of file.ast.program.body) {
    if (statement.type === 'ExportAllDeclaration' && !isOnlyType(statement))
      throw new NeedsJavaScript(statement, 'This export');
    checkStatement(statement, outline, site);
  }
  for (const [name, local] of exports) {
    if (name === 'default' || local === choice.name) continue;
    throw new NeedsJavaScript(typeof local === 'string' ? scope.find(local)!.node : local, 'This export');
  }
}
