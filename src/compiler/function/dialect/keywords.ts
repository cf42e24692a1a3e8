// Ember's keywords in a function, whether they are imported from this package or not declared at all.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { BLOCK_PREFIX } from '../../shared/handlebars-names';
import { angleBracketName, isBlockName, words } from '../../shared/names';
import { isMember, memberName } from '../../shared/parse/nodes';
import { call, inner, member, object, text } from '../build';
import { byNameSite, byNameType } from '../jsx/sites';
import type { Module } from '../module';
import { type Holder, propsOf } from './holders';
import { componentNamed, EMBER_COMPONENTS, modifierNamed, resolved } from './resolved';

export type CallPath = NodePath<t.CallExpression>;

export const EMBER_HELPERS = words('array concat fn get hash');

/** The object in a last argument `named({ … })`. */
function namedIn(args: t.Node[]): t.ObjectExpression | undefined {
  const last = args.at(-1);
  const [fields] = t.isCallExpression(last) && t.isIdentifier(last.callee, { name: 'named' }) ? last.arguments : [];
  return t.isObjectExpression(fields) ? fields : undefined;
}

function blockName(name: t.Node | undefined, { node }: CallPath, { file }: Module): string {
  const block = name ? t.isStringLiteral(name) && name.value : 'default';
  if (!block || !(isBlockName(block) || /^(default|else|inverse)$/.test(block)))
    throw file.error('invalid-usage', node, file.textOf(node.callee), "the block's name as a string");
  return block === 'else' ? 'inverse' : block;
}

function blockProp(block: string, path: CallPath, holder: Holder, module: Module): t.MemberExpression {
  if (block !== 'default') module.props.addBlock(block);
  return member(propsOf(holder, path, module), block === 'default' ? 'children' : block);
}

export function helperNamed(name: string, node: t.Node, module: Module): t.Expression {
  if (name === 'log') return member(t.identifier('console'), 'log');
  if (name === 'mut')
    throw module.file.error('invalid-usage', node, name, 'JavaScript that does the same, such as an arrow function');
  const own = EMBER_HELPERS.has(name)
    ? module.use(name, '@ember/helper')
    : name === 'unique-id' && module.use('uniqueId');
  return own || resolved('helper', name, node, module);
}

/** A function that only this call uses, so that it can keep what it gave the last time. */
function ownTo({ node }: CallPath, maker: string, args: t.Expression[], module: Module): t.Identifier {
  return module.hoist(`${maker}Here`, `${maker} ${node.start}`, () => call(module.use(maker), ...args));
}

function isOnlyTag({ parent, scope }: CallPath): boolean {
  const binding =
    t.isVariableDeclarator(parent) &&
    t.isIdentifier(parent.id) &&
    scope.path.isProgram() &&
    scope.getBinding(parent.id.name);
  return !!binding && binding.kind === 'const' && binding.referencePaths.every((use) => use.isJSXIdentifier());
}

/** `component(…)`, `helper(…)` or `modifier(…)`. A name that is written out is looked up while building. */
export function curried(kind: 'component' | 'helper' | 'modifier', path: CallPath, module: Module): () => t.Expression {
  const { node } = path;
  const [first, ...rest] = node.arguments as t.Expression[];
  if (!first) throw module.file.error('invalid-usage', node, kind, `\`${kind}(nameOrValue, …args)\``);
  // A tag needs no import, which in a component that invokes itself would be read too early.
  if (
    kind === 'component' &&
    t.isStringLiteral(first) &&
    !rest.length &&
    isOnlyTag(path) &&
    !EMBER_COMPONENTS.has(angleBracketName(first.value))
  )
    return () => t.parenthesizedExpression(byNameType(first.value, module));
  const lookUp = { component: componentNamed, helper: helperNamed, modifier: modifierNamed }[kind];
  const definition = t.isStringLiteral(first) ? lookUp(first.value, first, module) : first;
  const isOutside = !path.getFunctionParent() && !path.findParent((above) => above.isJSX());
  if (!rest.length && kind === 'helper' && path.parentPath.isVariableDeclarator() && definition !== first)
    return () => call(module.use('asHelper'), definition);
  if (!rest.length && (isOutside || kind === 'modifier')) return () => t.parenthesizedExpression(definition);
  if (isOutside) throw module.file.error('invalid-usage', node, kind, 'it within a component, if it has arguments');
  if (!rest.length && kind === 'component') return () => call(module.use('dynamicComponent'), definition);
  return () => call(ownTo(path, 'currying', [text(kind)], module), definition, ...rest);
}

/** A keyword in JavaScript. Nothing, for any other name. */
export function keyword(name: string, path: CallPath, holder: Holder, module: Module): t.Expression | undefined {
  const args = path.node.arguments as t.Expression[];
  const [first, second, third = t.identifier('undefined')] = args;
  const fields = namedIn(args);
  const blockAt = (written: t.Node | undefined) => blockProp(blockName(written, path, module), path, holder, module);
  switch (name) {
    case 'yield': {
      const to = fields?.properties.find((each) => t.isObjectProperty(each))?.value;
      return t.optionalCallExpression(blockAt(to), fields ? args.slice(0, -1) : args, true);
    }
    case 'has-block':
      return t.binaryExpression('!==', blockAt(first), t.identifier('undefined'));
    case 'has-block-params': {
      const block = blockName(first, path, module);
      module.props.asksForParams = true;
      const prop = block === 'default' ? block : BLOCK_PREFIX + (block === 'inverse' ? 'else' : block);
      return call(module.use('takesParams'), blockProp(prop, path, holder, module));
    }
    case 'unless':
      return first && second && t.conditionalExpression(first, third, second);
    case 'readonly':
      return first && t.parenthesizedExpression(first);
    case 'unbound':
      holder.needsRender = true;
      return first && call(ownTo(path, 'firstValue', [], module), first);
    case 'mut':
      return first && isMember(first) && memberName(first)
        ? call(
            member(module.use('set', '@ember/object'), 'bind'),
            t.nullLiteral(),
            first.object,
            text(memberName(first)!),
          )
        : undefined;
    case 'helper':
    case 'modifier':
      holder.needsRender = true;
      return curried(name, path, module)();
    case 'component': {
      // Undeclared, it gives JSX.
      if (!first) return undefined;
      if (t.isStringLiteral(first)) module.file.requireName('component', first.value, path.node.callee);
      const [type, site] = t.isStringLiteral(first) ? byNameSite(first.value, module) : [first];
      return call(module.use('jsx'), type, fields ?? object({}), ...(site ? [t.identifier('undefined'), site] : []));
    }
    default:
      return undefined;
  }
}

/** Whether what a call gives is shown between tags, perhaps after a condition. */
function isShown({ parentPath, key }: NodePath): boolean {
  if (parentPath!.isJSXExpressionContainer()) return parentPath.listKey === 'children';
  return (
    (parentPath!.isConditionalExpression() || parentPath!.isLogicalExpression()) &&
    key !== 'test' &&
    key !== 'left' &&
    isShown(parentPath)
  );
}

/** A name for `invoke` may be a helper's or a component's. Embroider has to know which while building. */
export function visitInvoke(path: CallPath, module: Module): void {
  const { node } = path;
  const [name] = node.arguments;
  if (t.isStringLiteral(name) && module.file.options.hasVirtualModules) {
    const found = (module.file.lacks('helper', name.value) ? componentNamed : helperNamed)(name.value, name, module);
    module.later(() => (node.arguments[0] = found));
  }
  if (isShown(path)) module.replace(node, () => call(module.use('show'), inner(node) as t.Expression));
}
