// Finds the functions and classes that are components, at any depth of the file.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import type { Role } from '../options';
import {
  findOutsideFunctions,
  forEachChild,
  isJsx,
  isCapitalised,
  isClass,
  isFunction,
  isMember,
  isOnlyType,
  memberName,
  staticKey,
} from '../parse/nodes';
import { type Declarations, scopeInside } from '../parse/scopes';
import { type ClassParts, classParts, templateMember } from './classes';
import type { Imports } from './imports';

export interface ComponentSite extends Partial<ClassParts> {
  /** With its wrappers, such as `memo(…)`. */
  node: t.Node;
  /** A function of the props, or an expression. */
  body: t.Node;
  scope: Declarations;
  role: Role;
  /** The declarator, function or class that names it. */
  declarationNode?: t.Node;
  classNode?: t.Class;
  /** The class stays, if the file is a function. */
  keepsClass?: boolean;
}

export class ComponentFinder {
  readonly sites: ComponentSite[] = [];

  constructor(
    private readonly file: Compilation,
    private readonly imports: Imports,
    /** The file's own template is a component whatever its name. */
    private readonly template: t.Node | undefined,
    private readonly exported: ReadonlySet<string>,
  ) {}

  /** A capitalised function that is only ever called is an ordinary function. */
  private isComponentName(name: string | undefined, node: t.Node): boolean {
    const { survey } = this.file;
    if (!name || !isCapitalised(name)) return false;
    if (survey.tags.has(name)) return !this.isFactory(node);
    return !!survey.jsxIn(node) && (!survey.called.has(name) || this.exported.has(name)) && !this.isFactory(node);
  }

  private isFactory(node: t.Node): boolean {
    return isFunction(node) && (isFunction(node.body) || isClass(node.body));
  }

  /** `written` includes wrappers such as `memo(…)`. */
  private siteAt(written: t.Node, parent: t.Node, scope: Declarations): ComponentSite | undefined {
    const { file, imports } = this;
    const node = imports.unwrap(written, scope);
    const isTemplate = node === this.template;
    const role = isTemplate && file.role !== 'module' ? file.role : 'component';
    const declarationNode = parent.type === 'VariableDeclarator' ? parent : node;
    const site = { node: written, body: node, scope, role, declarationNode } satisfies ComponentSite;

    if (isClass(node)) {
      const template = templateMember(node, file);
      if (!template || !(isTemplate || file.survey.jsxIn(template.member))) return undefined;
      const parts = classParts(node, template.member, scope, imports, file);
      if (parts.isReact) return { ...site, ...parts, body: template.body, classNode: node, keepsClass: true };
      if (parts.lacksEmberBase && parts.ownMember) {
        if (isTemplate) throw file.error('react-class', parts.ownMember, 'A member beside `render()`');
        // An ordinary class, whose `render()` its own code calls.
        return undefined;
      }
      if (role !== 'component' && parts.ownMember) throw file.error('two-classes', parts.ownMember);
      const keepsClass = role === 'component' && !parts.lacksEmberBase;
      return {
        ...site,
        ...parts,
        body: template.body,
        classNode: node,
        keepsClass,
        scope: keepsClass ? scopeInside(node, scope) : scope,
      };
    }
    if (isTemplate) return site;
    if (isFunction(node)) {
      const isValue = node.type !== 'ObjectMethod' && node.type !== 'ClassMethod' && node.type !== 'ClassPrivateMethod';
      const isNamed =
        this.isComponentName(nameGivenBy(parent, written), node) ||
        this.isComponentName('id' in node ? node.id?.name : undefined, node);
      return isValue && (isNamed || (node !== written && written.type === 'CallExpression')) ? site : undefined;
    }
    return undefined;
  }

  search(parent: t.Node, scope: Declarations): void {
    forEachChild(parent, (node) => {
      if (isOnlyType(node) || node.type === 'ImportDeclaration') return;
      const site = this.siteAt(node, parent, scope);
      if (site) this.sites.push(site);
      else if (!node.type.startsWith('JSX') && !this.isInlinedFunction(node))
        this.search(node, scopeInside(node, scope));
    });
  }

  /** A function that returns JSX itself is cast where it is called, along with the components that it declares. */
  private isInlinedFunction(node: t.Node): boolean {
    return (
      isFunction(node) &&
      !!findOutsideFunctions(
        node.body,
        (inner) =>
          inner.type === 'ReturnStatement' && !!inner.argument && !!findOutsideFunctions(inner.argument, isJsx),
      )
    );
  }
}

function nameGivenBy(parent: t.Node, value: t.Node): string | undefined {
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier' ? parent.id.name : undefined;
  if (parent.type === 'ObjectProperty' || parent.type === 'ClassProperty')
    return parent.value === value ? staticKey(parent.key, parent.computed) : undefined;
  return parent.type === 'AssignmentExpression' && isMember(parent.left) ? memberName(parent.left) : undefined;
}
