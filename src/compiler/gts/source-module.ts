// One file that is being converted: its syntax, its variables and its types.
import traverse, { type Binding, type NodePath, type Scope } from '@babel/traverse';
import type * as t from '@babel/types';
import type ts from 'typescript';
import { CompileError } from '../shared/errors/compile-error';
import { contains, isFunction, isJsx, withoutTypes } from '../shared/parse/nodes';
import { isTypeScript, parse } from '../shared/parse/parse';
import type { Host } from './host';
import type { Checker } from './types/checker';

export interface Imported {
  source: string;
  /** `default`, `*`, or the name of an export. */
  name: string;
}

export const isReactModule = (source: string): boolean =>
  /^(react|react-dom|ember-cli-jsx-templates)(\/|$)/.test(source);

export class SourceModule {
  readonly ast: t.File;
  readonly isTypeScript: boolean;
  readonly scope: Scope;
  readonly jsx: (t.JSXElement | t.JSXFragment)[] = [];
  /** Every use of a variable, assignments included, in the order of the source. */
  readonly references: (t.Identifier | t.JSXIdentifier)[] = [];
  /** Every name that is written anywhere as a variable, a type or a tag. */
  readonly names = new Set<string>();
  readonly tags = new Set<string>();
  /** The variables that would hide an element or one of Ember's keywords from a template. */
  readonly renamed = new Map<Binding, string>();
  /** Whether its JavaScript holds templates, or may get some from another JSX file. */
  hasTemplateValues = false;
  private readonly paths = new Map<t.Node, NodePath>();
  private readonly bindings = new Map<t.Node, Binding>();

  constructor(
    readonly filename: string,
    readonly source: string,
    readonly host: Host,
    readonly checker: Checker,
  ) {
    this.isTypeScript = isTypeScript(filename);
    this.ast = parse(this);
    traverse(this.ast, { enter: (path) => this.survey(path) });
    this.scope = this.pathOf(this.ast.program).scope;
  }

  private survey(path: NodePath): void {
    const { node, parent } = path;
    this.paths.set(node, path);
    if (isJsx(node)) this.jsx.push(node);
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    if (parent.type === 'JSXOpeningElement') this.tags.add(node.name);
    const isType = parent.type.startsWith('TS') && path.key !== 'expression' && parent.type !== 'TSTypeQuery';
    const isName = (path as NodePath).isReferencedIdentifier() || (path as NodePath).isBindingIdentifier();
    const declaration = isName ? path.scope.getBinding(node.name)?.path.parent : undefined;
    // What is imported from React or this addon goes, and leaves its name free.
    const goes =
      declaration?.type === 'ImportDeclaration' &&
      isReactModule(declaration.source.value) &&
      /^[a-z]|^Children$/.test(node.name);
    if ((isName || path.key === 'id') && !goes) this.names.add(node.name);
    if (!isName || (isType && path.key !== 'id') || path.key === 'label') return;
    const binding = path.scope.getBinding(node.name);
    if (binding) this.bindings.set(node, binding);
    if (binding?.identifier !== node) this.references.push(node);
  }

  get keepsTypes(): boolean {
    return this.isTypeScript && this.host.keepsTypes;
  }

  pathOf(node: t.Node): NodePath {
    // The children of a tag, taken as one fragment, stand where the tag does.
    return this.paths.get((node.extra?.['parent'] as t.Node | undefined) ?? node)!;
  }

  parentOf(node: t.Node): t.Node {
    return this.pathOf(node).parent;
  }

  bindingOf(node: t.Node): Binding | undefined {
    return this.bindings.get(node);
  }

  /** An enum, a namespace or a `declare`, of which Babel's scopes know nothing. */
  typeScriptDeclarationOf(name: string): t.Node | undefined {
    return this.ast.program.body
      .map((statement) => (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement)
      .find(
        (node) => /^TS(Enum|Module|DeclareFunction)/.test(node.type) && (node as t.TSEnumDeclaration).id.name === name,
      );
  }

  /** Whether a name stands in a type or an import, where it runs nothing. */
  isInType(node: t.Node): boolean {
    return !!this.pathOf(node).findParent(
      (path) => path.isTSType() || path.isTSInterfaceDeclaration() || path.isImportDeclaration(),
    );
  }

  hasVariable(name: string): boolean {
    return [...this.bindings.values()].some(({ identifier }) => identifier.name === name);
  }

  /** The variable in `export default Card` or `export default memo(Card)`. */
  get defaultExport(): string | undefined {
    const statement = this.ast.program.body.find((found) => found.type === 'ExportDefaultDeclaration');
    let node: t.Node | undefined = statement && withoutTypes(statement.declaration);
    while (node?.type === 'CallExpression' && this.reactNameOf(node.callee)) node = node.arguments[0];
    return node?.type === 'Identifier' ? node.name : undefined;
  }

  isOnlyOneNamed(binding: Binding): boolean {
    const { name } = binding.identifier;
    return [...this.bindings.values()].every((other) => other === binding || other.identifier.name !== name);
  }

  referencesIn(node: t.Node): (t.Identifier | t.JSXIdentifier)[] {
    return this.references.filter((reference) => contains(node, reference));
  }

  /** The variables that a piece of code declares or uses. */
  variableNamesIn(node: t.Node): string[] {
    const declared = [...this.bindings].filter(([name]) => contains(node, name));
    return [...declared.map(([, { identifier }]) => identifier), ...this.referencesIn(node)].map(({ name }) => name);
  }

  hasJsx(node: t.Node): boolean {
    return isJsx(node) || this.jsx.some((found) => contains(node, found));
  }

  /** What a variable that is never assigned again holds. */
  constantOf(name: t.Node): t.Node | undefined {
    const binding = this.bindingOf(name);
    const declaration = binding?.constant ? binding.path.node : undefined;
    if (!declaration || isFunction(declaration)) return declaration;
    const isSimple = declaration.type === 'VariableDeclarator' && declaration.id.type === 'Identifier';
    return isSimple && declaration.init ? withoutTypes(declaration.init) : undefined;
  }

  importOf(name: t.Node): Imported | undefined {
    const { node, parent } = this.bindingOf(name)?.path ?? {};
    if (parent?.type !== 'ImportDeclaration' || !node) return undefined;
    const source = parent.source.value;
    if (node.type !== 'ImportSpecifier')
      return { source, name: node.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
    return { source, name: node.imported.type === 'Identifier' ? node.imported.name : node.imported.value };
  }

  /** `memo`, for `memo` and for `React.memo`. This addon's own exports count as React's. */
  reactNameOf(wrapped: t.Node): string | undefined {
    const node = withoutTypes(wrapped);
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const isNamespace = /^(default|\*)$/.test(this.reactNameOf(node.object) ?? '');
      return isNamespace && 'name' in node.property ? node.property.name : undefined;
    }
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;
    if (!this.bindingOf(node) && !this.references.includes(node)) return undefined;
    if (!this.bindingOf(node)) return node.name === 'React' ? '*' : node.name === 'Fragment' ? node.name : undefined;
    const imported = this.importOf(node);
    return imported && isReactModule(imported.source) ? imported.name : undefined;
  }

  typeOf(node: t.Node): ts.Type {
    return this.checker.typeOf(this.filename, node);
  }

  textOf(node: t.Node): string {
    return this.source.slice(node.start!, node.end!);
  }

  commentsBetween(start: number, end: number): t.Comment[] {
    return (this.ast.comments ?? []).filter((comment) => comment.start! >= start && comment.end! <= end);
  }

  /** The comments that stand directly above a statement. */
  commentsAbove(statement: t.Node): t.Comment[] {
    const { node: previous } = this.pathOf(statement).getPrevSibling();
    const before = this.commentsBetween(previous?.end ?? this.parentOf(statement).start!, statement.start!);
    return before.filter(({ loc }) => loc!.start.line !== previous?.loc!.end.line);
  }

  refuse(node: t.Node, what: string, instead: string): never {
    throw new CompileError('no-template-tag', this, node.start!, [what, instead]);
  }
}
