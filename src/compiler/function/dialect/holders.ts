// `props`, `this` and `attributes` belong to a component, which need not declare them. Its holder declares them for it.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCapitalised, isFunction, isJsx } from '../../shared/parse/nodes';
import { addAtTop, call, constant, inner, member, morph, object } from '../build';
import type { Module } from '../module';

export interface ClassMember {
  isClassic: boolean;
  /** Its superclass is in another file, and nothing shows whose that is. */
  mayBeReact: boolean;
}

export interface Holder {
  /** A function, or JSX at the top of the file. */
  node: t.Node;
  /** Whether an undeclared name is a property of `this`. */
  hasThis: boolean;
  /** Set for a member of an Ember class, whose `this` is JavaScript's own. */
  member?: ClassMember;
  /** A function that is no component, and so may be called from a handler too. */
  isPlain: boolean;
  variables: Map<string, { name: string; value: t.Expression }>;
  /** JSX at the top of the file that can be evaluated only while something renders. */
  needsRender?: boolean;
}

function nameOf({ node, parent, parentPath }: NodePath): string {
  if ('id' in node && t.isIdentifier(node.id)) return node.id.name;
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) return parent.id.name;
  // `memo(() => …)` goes by the name of its result.
  const isWrapped =
    t.isCallExpression(parent) &&
    t.isIdentifier(parent.callee) &&
    /^(memo|forwardRef|asComponent)$/.test(parent.callee.name);
  return isWrapped ? nameOf(parentPath!) : '';
}

export function isComponent(path: NodePath, module: Module): boolean {
  const { node } = path;
  if (node === module.template || module.testTemplates.has(node)) return true;
  if (module.classMembers.has(node) || module.reactRenders.has(node)) return true;
  return isCapitalised(nameOf(path)) && !!module.file.survey.jsxIn(node);
}

/** The innermost component around a place, or else the outermost code with JSX in it, which a component then calls. */
export function holderOf(path: NodePath, module: Module): Holder | undefined {
  const { file, holders } = module;
  let found: t.Node | undefined;
  let isPlain = false;
  for (let above: NodePath | null = path; above; above = above.parentPath) {
    const { node } = above;
    if (isFunction(node) && isComponent(above, module)) {
      [found, isPlain] = [node, false];
      break;
    }
    if (isJsx(node) || (isFunction(node) && file.survey.jsxIn(node))) [found, isPlain] = [node, !isJsx(node)];
  }
  if (found && !holders.has(found)) {
    const member = module.classMembers.get(found);
    const hasThis = !!member || module.testTemplates.has(found) || file.role === 'paired' || file.role === 'route';
    holders.set(found, { node: found, hasThis, member, isPlain, variables: new Map() });
  }
  return found && holders.get(found);
}

/** What the holder reads from the run time as it starts to render, so that handlers can use it later. */
function variable(holder: Holder, hint: string, value: t.Expression, path: NodePath, module: Module): t.Expression {
  // A parameter's default value cannot see the body's variables.
  if (path.find(({ listKey, parent }) => listKey === 'params' && parent === holder.node)) return value;
  if (!holder.variables.has(hint)) holder.variables.set(hint, { name: module.freshName(hint), value });
  holder.needsRender = true;
  return t.identifier(holder.variables.get(hint)!.name);
}

export function selfOf(holder: Holder, path: NodePath, module: Module): t.Expression {
  const self = holder.member ? t.thisExpression() : call(module.use(holder.isPlain ? 'thisIfRendering' : 'ownThis'));
  return variable(holder, 'self', self, path, module);
}

export function propsOf(holder: Holder, path: NodePath, module: Module): t.Expression {
  // A class's handlers see its latest arguments.
  if (holder.member) return call(module.use('propsOf'), selfOf(holder, path, module));
  const own = module.reactRenders.has(holder.node) ? member(t.thisExpression(), 'props') : call(module.use('ownProps'));
  return variable(holder, 'given', own, path, module);
}

export function attributesOf(path: NodePath, module: Module): t.Expression {
  const holder = holderOf(path, module)!;
  return variable(holder, 'callerAttributes', call(module.use('ownAttributes')), path, module);
}

export function declareInHolders(module: Module): void {
  for (const { node, variables, needsRender } of module.holders.values()) {
    if (!needsRender) continue;
    const holder = isFunction(node) ? node : t.arrowFunctionExpression([], inner(node) as t.Expression);
    addAtTop(
      holder,
      [...variables.values()].map(({ name, value }) => constant(name, value)),
    );
    if (holder !== node) morph(node, call(module.use('jsx'), holder, object({})));
  }
}
