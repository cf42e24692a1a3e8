// What both kinds need to know about a file: its imports, its components, and which of them is its template.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import type { ResolverName } from '../options';
import { contains, isCall, isClass, withoutTypes } from '../parse/nodes';
import { type Declaration, Declarations, declaredBy } from '../parse/scopes';
import { ambientNames } from './ambient';
import { ComponentFinder, type ComponentSite } from './components';
import { Imports } from './imports';
import { type Pragma, pragmaOf } from './pragma';
import { exportsOf, type TemplateChoice, TemplateChooser } from './template';

export class Outline {
  readonly imports: Imports;
  readonly scope: Declarations;
  /** The names that TypeScript's `declare` introduces. */
  readonly ambient: Set<string>;
  readonly pragma: Pragma | undefined;
  readonly exports: Map<string, string | t.Node>;
  readonly choice: TemplateChoice;
  /** In source order. */
  readonly sites: ComponentSite[];
  readonly template: ComponentSite | undefined;
  private readonly byDeclaration = new Map<t.Node | undefined, ComponentSite>();
  private readonly inlined = new Map<t.Node, boolean>();

  constructor(readonly file: Compilation) {
    const { program } = file.ast;
    this.imports = new Imports(file);
    this.scope = new Declarations(declaredBy(program)!);
    this.ambient = ambientNames(program);
    this.pragma = pragmaOf(file, this.scope, this.imports);
    this.exports = exportsOf(file, this.scope);
    this.choice = new TemplateChooser(file, this.imports, this.scope, this.exports).choose();
    const exported = new Set([...this.exports.values()].filter((local) => typeof local === 'string'));
    const finder = new ComponentFinder(file, this.imports, this.choice.node, exported);
    finder.search(program, this.scope);
    this.sites = finder.sites;
    for (const site of this.sites) this.byDeclaration.set(site.declarationNode, site);
    this.template = this.sites.find(({ body, classNode }) => (classNode ?? body) === this.choice.node);
  }

  /** The names, besides `default`, under which the template is exported. */
  get aliases(): string[] {
    return [...this.exports]
      .filter(([name, local]) => name !== 'default' && local === this.choice.name)
      .map(([name]) => name);
  }

  componentFor(declaration: Declaration | undefined): ComponentSite | undefined {
    return declaration && this.byDeclaration.get(declaration.node);
  }

  /** Whether a variable may hold a helper, a modifier or a component, which only Ember can invoke. */
  mayBeEmberValue(declaration: Declaration | undefined): boolean {
    if (!declaration) return false;
    const { node } = declaration;
    const value = node.type === 'VariableDeclarator' && node.init ? withoutTypes(node.init) : node;
    return node.type.startsWith('Import') || isClass(value) || isCall(value);
  }

  /** What `const Card = component('card')` or `const t = helper('t')` asks the resolver for. */
  resolvedBy(declaration: Declaration | undefined): ResolverName | undefined {
    const node = declaration?.isConstant ? declaration.node : undefined;
    const call = node?.type === 'VariableDeclarator' && node.init ? withoutTypes(node.init) : undefined;
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier') return undefined;
    const { origin, name: kind } = this.imports.meaningOf(this.scope.find(call.callee.name)) ?? {};
    const [name, extra] = call.arguments;
    const isResolved = origin === 'dialect' && (kind === 'component' || kind === 'helper');
    return isResolved && name?.type === 'StringLiteral' && !extra ? { kind, name: name.value } : undefined;
  }

  /** Such a constant, or an import from this package. Neither is the modifier that a `mod-` of that name means. */
  isEmberName(declaration: Declaration | undefined): boolean {
    return !!this.resolvedBy(declaration) || this.imports.meaningOf(declaration)?.origin === 'dialect';
  }

  /** A variable that keeps its first value, so that its definition can stand in for it. */
  isPlainConstant({ name, node, isConstant }: Declaration): boolean {
    const isOwn = node.type === 'VariableDeclarator' || (node.type === 'FunctionDeclaration' && node.id?.name === name);
    return isOwn && (isConstant || !this.file.survey.lastAssignment.has(name));
  }

  /** Whether a declaration exists only while compiling, because it holds JSX that is not a component. */
  isInlined(declaration: Declaration | undefined): boolean {
    if (!declaration || this.componentFor(declaration) || !this.isPlainConstant(declaration)) return false;
    const { node } = declaration;
    if (!this.inlined.has(node)) {
      this.inlined.set(node, false);
      const holdsComponent = this.sites.some((site) => contains(node, site.node));
      const isTopLevel = this.scope.find(declaration.name) === declaration;
      const refersToJsx = () =>
        isTopLevel && this.file.references.within(node).some(({ name }) => this.isInlined(this.scope.find(name)));
      this.inlined.set(node, !holdsComponent && (!!this.file.survey.jsxIn(node) || refersToJsx()));
    }
    return this.inlined.get(node)!;
  }
}
