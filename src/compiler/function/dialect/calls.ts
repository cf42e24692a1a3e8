// Calls of the dialect's own functions, of Ember's keywords, and of helpers.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCompiledAway } from '../../shared/file/imports';
import { isBrowserGlobal } from '../../shared/markup/globals';
import { dasherize, isBlockName, PACKAGE, words } from '../../shared/names';
import { isMember, memberName } from '../../shared/parse/nodes';
import { call, inner, member, object, text } from '../build';
import { DIALECT, HOOK_EXPORTS, sourceOf } from '../imports';
import { byNameSite } from '../jsx/sites';
import type { Module } from '../module';
import { type Holder, holderOf, propsOf, selfOf } from './holders';
import { importOf, isHostGlobal } from './names';
import { mayBeEmberValue, resolved } from './resolved';
import { timingOf } from './timing';

type CallPath = NodePath<t.CallExpression>;

const HOOK = /^use[A-Z]/;
const EMBER_HELPERS = words('array concat fn get hash');

/** The object in a last argument `named({ … })`. */
function namedIn(args: t.Node[]): t.ObjectExpression | undefined {
  const last = args.at(-1);
  const [fields] = t.isCallExpression(last) && t.isIdentifier(last.callee, { name: 'named' }) ? last.arguments : [];
  return t.isObjectExpression(fields) ? fields : undefined;
}

function blockProp(name: t.Node | undefined, path: CallPath, holder: Holder, module: Module): t.MemberExpression {
  const block = name ? t.isStringLiteral(name) && name.value : 'default';
  if (!block || !(isBlockName(block) || /^(default|inverse)$/.test(block)))
    throw module.file.error(
      'invalid-usage',
      path.node,
      module.file.textOf(path.node.callee),
      "the block's name as a string",
    );
  if (block !== 'default') module.props.addBlock(block);
  return member(propsOf(holder, path, module), block === 'default' ? 'children' : block);
}

/** Ember's keywords, in JavaScript. Nothing, for any other name. */
function keyword(name: string, path: CallPath, holder: Holder, module: Module): t.Expression | undefined {
  const args = path.node.arguments as t.Expression[];
  const [first, second, third = t.identifier('undefined')] = args;
  const fields = namedIn(args);
  switch (name) {
    case 'yield': {
      const to = fields?.properties.find((each) => t.isObjectProperty(each))?.value;
      return t.optionalCallExpression(blockProp(to, path, holder, module), fields ? args.slice(0, -1) : args, true);
    }
    case 'has-block':
      return t.binaryExpression('!==', blockProp(first, path, holder, module), t.identifier('undefined'));
    case 'unless':
      return first && second && t.conditionalExpression(first, third, second);
    case 'readonly':
    case 'unbound':
      return first && t.parenthesizedExpression(first);
    case 'mut':
      return first && isMember(first) && memberName(first)
        ? call(
            member(module.use('set', '@ember/object'), 'bind'),
            t.nullLiteral(),
            first.object,
            text(memberName(first)!),
          )
        : undefined;
    case 'component': {
      if (!first) return undefined;
      const [type, site] = t.isStringLiteral(first) ? byNameSite(first.value, module) : [first];
      return call(module.use('jsx'), type, fields ?? object({}), ...(site ? [t.identifier('undefined'), site] : []));
    }
    default:
      return undefined;
  }
}

function helperNamed(name: string, node: t.Node, module: Module): t.Expression {
  if (EMBER_HELPERS.has(name)) return module.use(name, '@ember/helper');
  if (name === 'unique-id') return module.use('uniqueId');
  if (/^(mut|helper|modifier|has-block-params)$/.test(name))
    throw module.file.error('invalid-usage', node, name, 'JavaScript that does the same, such as an arrow function');
  return resolved('helper', name, node, module);
}

function callUndeclared(name: string, path: CallPath, module: Module): void {
  const { node } = path;
  const { file } = module;
  const isOurs = DIALECT.has(name) || /^(memo|asComponent)$/.test(name) || (HOOK.test(name) && HOOK_EXPORTS.has(name));
  if (isOurs) return module.replace(node.callee, () => module.use(name, sourceOf(name)));
  const isAmbient = module.outline.ambient.has(name);
  if (HOOK.test(name) && isAmbient) return;
  if (HOOK.test(name)) throw file.error('unsupported-hook', node, name, 'nothing declares it');
  if (isHostGlobal(name) || isBrowserGlobal(name)) return;
  const holder = holderOf(path, module);
  if (!holder && name !== 'yield') return;
  if (!holder) throw file.error('helper-in-javascript', node, name);
  const timing = timingOf(path, holder, module);
  const dashed = dasherize(name);
  if (timing === 'handler' && !EMBER_HELPERS.has(name) && name !== 'yield') return;

  const rewritten = keyword(dashed, path, holder, module);
  if (rewritten) return module.replace(node, () => rewritten);
  const mayBeGlobal = timing !== 'render' || isAmbient;
  const canRunNoHelper = timing === 'effect' && !EMBER_HELPERS.has(name) && name !== 'log';
  if (canRunNoHelper || (mayBeGlobal && file.lacks('helper', dashed))) return;

  const helper =
    name === 'log'
      ? member(t.identifier('console'), 'log')
      : call(module.use('asHelper'), helperNamed(dashed, node.callee, module));
  holder.needsRender ||= name !== 'log';
  // An element with this `id` is a global too, but no function.
  const isGlobal = t.binaryExpression('===', t.unaryExpression('typeof', t.identifier(name)), text('function'));
  module.replace(node.callee, () =>
    mayBeGlobal ? t.conditionalExpression(isGlobal, t.identifier(name), helper) : helper,
  );
}

export function visitCall(path: CallPath, module: Module): void {
  const { node, scope } = path;
  const { callee } = node;
  if (!t.isIdentifier(callee)) return;
  const { name } = callee;
  const { file } = module;
  const isDeclared = !!scope.getBinding(name);
  const { source = '', imported } = importOf(name, path) ?? {};
  const isAction = isDeclared ? source === PACKAGE && imported === 'action' : name === 'action';
  if (!isDeclared) callUndeclared(name, path, module);
  if (isDeclared && !isAction && !HOOK.test(name) && (isCompiledAway(source) || !mayBeEmberValue(name, path, module)))
    return;

  const holder = holderOf(path, module);
  if (isAction) {
    const self = holder?.hasThis ? selfOf(holder, path, module) : t.identifier('undefined');
    return module.later(() => node.arguments.unshift(self));
  }
  if (!holder || t.isDecorator(path.parent)) return;
  if (HOOK.test(name)) {
    const isInClass =
      (holder.member || module.reactRenders.has(holder.node)) && path.getFunctionParent()?.node === holder.node;
    if (isInClass) throw file.error('unsupported-hook', node, name, "a class's render() has none");
  } else if (source === '@ember/service' && /^(service|inject)$/.test(imported!)) {
    throw file.error('service-in-function', node, name);
  } else if (
    isDeclared &&
    t.isFunction(holder.node) &&
    !t.isExpressionStatement(path.parent) &&
    !/^(handler|effect)$/.test(timingOf(path, holder, module))
  ) {
    // What is imported may be one of Ember's helpers, which JavaScript cannot call.
    module.replace(callee, () => call(module.use('asHelper'), inner(callee)));
  }
}
