// `{count && <b />}` shows nothing for 0, as in a template. Anywhere else, the value stays JavaScript's.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { findOutsideFunctions, isJsx, isMember, isTypeWrapper, memberName, staticKey } from '../../shared/parse/nodes';
import { call } from '../build';
import { rowCallback } from '../jsx/children';
import type { Module } from '../module';
import { isComponent } from './holders';

function isBoolean(node: t.Node): boolean {
  if (t.isLogicalExpression(node)) return isBoolean(node.left) && isBoolean(node.right);
  return (
    t.isUnaryExpression(node, { operator: '!' }) ||
    (t.isBinaryExpression(node) && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator))
  );
}

const isFirstParameter = ({ listKey, key, parentPath }: NodePath, module: Module): boolean =>
  listKey === 'params' && key === 0 && isComponent(parentPath!, module);

function isOwnProps(node: t.Node | null | undefined, path: NodePath, module: Module): boolean {
  if (node && isMember(node)) return t.isThisExpression(node.object) && /^(props|args)$/.test(memberName(node) ?? '');
  if (!t.isIdentifier(node)) return false;
  const binding = path.scope.getBinding(node.name);
  return binding ? isFirstParameter(binding.path, module) && !binding.path.isObjectPattern() : node.name === 'props';
}

function isOwnChildren(node: t.Node, path: NodePath, module: Module): boolean {
  if (isMember(node)) return memberName(node) === 'children' && isOwnProps(node.object, path, module);
  const binding = t.isIdentifier(node) && path.scope.getBinding(node.name);
  if (!binding) return false;
  const declared = binding.path.node;
  const isOfProps = t.isVariableDeclarator(declared)
    ? isOwnProps(declared.init, binding.path, module)
    : isFirstParameter(binding.path, module);
  const pattern = t.isVariableDeclarator(declared) ? declared.id : declared;
  const takesChildren = (each: t.Node) =>
    t.isObjectProperty(each) &&
    staticKey(each.key, each.computed) === 'children' &&
    (t.isAssignmentPattern(each.value) ? each.value.left : each.value) === binding.identifier;
  return isOfProps && t.isObjectPattern(pattern) && pattern.properties.some(takesChildren);
}

function isMarkup(node: t.Node, path: NodePath, module: Module): boolean {
  const holdsJsx = (found: t.Node | null | undefined) => !!found?.loc && !!module.file.survey.jsxIn(found);
  if (isOwnChildren(node, path, module) || findOutsideFunctions(node, isJsx)) return true;
  const name = t.isCallExpression(node) ? node.callee : node;
  const declared = t.isIdentifier(name) ? path.scope.getBinding(name.name)?.path.node : undefined;
  if (name !== node) return holdsJsx(rowCallback(node) ?? declared);
  return t.isVariableDeclarator(declared) && holdsJsx(declared.init);
}

/** Follows a value to its uses. A test cannot tell 0 from nothing either. */
class Uses {
  private readonly followed = new Set<t.Node>();

  constructor(private readonly module: Module) {}

  /** The uses of the variable that an expression or a function is put in. Nothing, if there is none. */
  private ofVariable({ node, parent, parentPath, key, scope }: NodePath): NodePath[] | undefined {
    let target: t.Node | null | undefined = t.isFunctionDeclaration(node) ? node.id : undefined;
    if (t.isVariableDeclarator(parent)) target = parent.id;
    if (t.isAssignmentExpression(parent) && key === 'right' && t.isExpressionStatement(parentPath!.parent))
      target = parent.left;
    const binding = t.isIdentifier(target) && (parentPath?.scope ?? scope).getBinding(target.name);
    if (!binding) return undefined;
    if (this.followed.has(binding.identifier)) return [];
    this.followed.add(binding.identifier);
    return binding.referencePaths;
  }

  private showsResultOf(path: NodePath): boolean {
    const { node, parent, parentPath } = path;
    if (isComponent(path, this.module) || t.isJSXExpressionContainer(parent)) return true;
    const owner = t.isClassMethod(node) ? parentPath : t.isClassProperty(parent) && parentPath!.parentPath;
    if (owner && this.module.reactClasses.has(owner.parent)) return true;
    if (rowCallback(parent) === node) return this.onlyShow(parentPath!);
    const isShownCall = (use: NodePath) =>
      t.isCallExpression(use.parent) &&
      (use.key === 'callee' || (isMember(use.parent.callee) && memberName(use.parent.callee) === 'map')) &&
      this.onlyShow(use.parentPath!);
    return !!this.ofVariable(path)?.every((use) => t.isJSXIdentifier(use.node) || isShownCall(use));
  }

  onlyShow(path: NodePath): boolean {
    const { parent, key } = path;
    const above = path.parentPath!;
    if (t.isJSXExpressionContainer(parent)) return above.listKey === 'children';
    if (key === 'test' || t.isUnaryExpression(parent, { operator: '!' })) return true;
    if (t.isLogicalExpression(parent) && key === 'left' && parent.operator !== '&&') return parent.operator === '||';
    if (/^(Logical|Conditional|Array)Expression$/.test(parent.type) || isTypeWrapper(parent))
      return this.onlyShow(above);
    if (t.isReturnStatement(parent) || t.isArrowFunctionExpression(parent))
      return this.showsResultOf(path.getFunctionParent()!);
    return !!this.ofVariable(path)?.every((use) => this.onlyShow(use));
  }
}

export function visitLogical(path: NodePath<t.LogicalExpression>, module: Module): void {
  const { node } = path;
  if (node.operator !== '&&' || isBoolean(node.left) || !isMarkup(node.right, path, module)) return;
  if (new Uses(module).onlyShow(path)) module.later(() => (node.left = call(module.use('hideZero'), node.left)));
}
