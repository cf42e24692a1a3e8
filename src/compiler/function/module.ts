import * as t from '@babel/types';
import type { Compilation } from '../shared/compilation';
import { Expectations } from '../shared/expectations';
import type { Outline } from '../shared/file/outline';
import { PACKAGE } from '../shared/names';
import { forEachNode } from '../shared/parse/nodes';
import { call, constant, morph, object, text } from './build';
import type { ClassMember, Holder } from './dialect/holders';
import { JsxPlans } from './jsx/plans';
import { PropNames } from './prop-names';

export const RUNTIME = `${PACKAGE}/module-runtime`;
export const HOOKS = `${PACKAGE}/hooks`;

/** One file of functions as it is being rewritten, and what its new code needs at the top. */
export class Module {
  readonly file: Compilation;
  readonly plans = new JsxPlans();
  readonly props = new PropNames();
  readonly expectations: Expectations;
  readonly holders = new Map<t.Node, Holder>();
  /** The function that is the file's template. */
  template: t.Node | undefined;
  /** Functions that are the template of a test. */
  readonly testTemplates = new Set<t.Node>();
  /** The members of Ember classes that render. */
  readonly classMembers = new Map<t.Node, ClassMember>();
  /** React's classes, and the `render()` of each. */
  readonly reactClasses = new Set<t.Node>();
  readonly reactRenders = new Set<t.Node>();
  /** The variables that are used other than as a tag, and the imports of React's that are used at all. */
  readonly usedAsValues = new Set<string>();
  readonly usedImports = new Set<string>();
  private readonly taken = new Set<string>();
  private readonly imports = new Map<string, Map<string, string>>();
  private readonly hoisted = new Map<string, string>();
  private readonly constants: t.Statement[] = [];
  private readonly edits: (() => void)[] = [];

  constructor(
    readonly outline: Outline,
    readonly ast: t.File,
  ) {
    this.file = outline.file;
    this.expectations = new Expectations(this.file);
    forEachNode(ast.program, (node) => {
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') this.taken.add(node.name);
      // Nothing reads it, and every traversal would go through it.
      else if (node.type === 'JSXElement') node.closingElement = null;
    });
  }

  /** A name that nothing in the file uses. */
  freshName(hint: string): string {
    let name = hint;
    for (let n = 2; this.taken.has(name); n++) name = `${hint}${n}`;
    this.taken.add(name);
    return name;
  }

  use(imported: string, source = RUNTIME, hint = imported): t.Identifier {
    if (!this.imports.has(source)) this.imports.set(source, new Map());
    const names = this.imports.get(source)!;
    if (!names.has(imported)) names.set(imported, this.freshName(hint));
    return t.identifier(names.get(imported)!);
  }

  /** A constant at the top of the file. Those with the same `identity` are one. */
  hoist(hint: string, identity: string, build: () => t.Expression): t.Identifier {
    if (!this.hoisted.has(identity)) {
      const value = build();
      this.hoisted.set(identity, this.freshName(hint));
      this.constants.push(constant(this.hoisted.get(identity)!, value));
    }
    return t.identifier(this.hoisted.get(identity)!);
  }

  /** `scope` has the variables that the template names. Only a template that is not strict can ask the resolver. */
  precompile(template: string, scope: t.Identifier[], strictMode = false): t.Expression {
    const names = object(Object.fromEntries(scope.map((variable) => [variable.name, variable])));
    const options = object({
      strictMode: strictMode ? t.booleanLiteral(true) : undefined,
      scope: scope.length ? t.arrowFunctionExpression([], names) : undefined,
    });
    const precompileTemplate = this.use('precompileTemplate', '@ember/template-compilation');
    return call(precompileTemplate, text(template), ...(options.properties.length ? [options] : []));
  }

  /** Replaces a node after the traversal, which so meets only what the user wrote. */
  replace(node: t.Node, build: () => t.Node): void {
    this.later(() => morph(node, build()));
  }

  later(edit: () => void): void {
    this.edits.push(edit);
  }

  applyEdits(): void {
    for (const edit of this.edits) edit();
  }

  addHeader(): void {
    const { program } = this.ast;
    const imports = [...this.imports].map(([source, names]) => {
      const specifiers = [...names].map(([imported, local]) =>
        imported === 'default'
          ? t.importDefaultSpecifier(t.identifier(local))
          : t.importSpecifier(t.identifier(local), t.identifier(imported)),
      );
      return t.importDeclaration(specifiers, text(source));
    });
    const firstStatement = program.body.findIndex(({ type }) => type !== 'ImportDeclaration');
    program.body.splice(firstStatement < 0 ? program.body.length : firstStatement, 0, ...imports, ...this.constants);
    program.interpreter = null;
  }
}
