// Calls of the dialect's own functions, of Ember's keywords, and of helpers.
import * as t from '@babel/types';
import { isCompiledAway } from '../../shared/file/imports';
import { EMBER_KEYWORDS } from '../../shared/handlebars-names';
import { isBrowserGlobal } from '../../shared/markup/globals';
import { dasherize, PACKAGE } from '../../shared/names';
import { call, inner, member, object, text } from '../build';
import { DIALECT, HOOK_EXPORTS, sourceOf } from '../imports';
import type { Module } from '../module';
import { holderOf, selfOf } from './holders';
import { type CallPath, curried, EMBER_HELPERS, helperNamed, keyword, visitInvoke } from './keywords';
import { importOf, isHostGlobal } from './names';
import { isMadeBy, mayBeEmberValue, modifierArguments } from './resolved';
import { timingOf } from './timing';

const HOOK = /^use[A-Z]/;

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

/** `outlet('name')`, which only Embers before 4.0 have. */
function namedOutlet(name: string, module: Module): t.Expression {
  const build = () => call(module.use('componentWith'), module.precompile(`{{outlet ${JSON.stringify(name)}}}`, []));
  return call(module.use('jsx'), module.hoist('NamedOutlet', `outlet ${name}`, build), object({}));
}

/** The functions of this package that need more than an import from the run time. */
function callOurs(name: string, path: CallPath, module: Module): void {
  const { node } = path;
  const [first, ...rest] = node.arguments;
  if (name === 'invoke') return visitInvoke(path, module);
  if (name === 'outlet' && t.isStringLiteral(first) && !module.file.hasEmber('4.0'))
    return module.replace(node, () => namedOutlet(first.value, module));
  if (name === 'applyModifier' && t.isStringLiteral(first)) {
    const start = modifierArguments(first.value, first, path, module);
    module.later(() => (node.arguments = [...start, ...rest]));
  }
}

function callKeyword(name: string, path: CallPath, module: Module): void {
  const { node } = path;
  const holder = holderOf(path, module);
  if (name === 'component' || name === 'helper' || name === 'modifier') {
    if (holder) holder.needsRender = true;
    return module.replace(node, curried(name, path, module));
  }
  if (name === 'hash')
    return module.replace(node, () => t.parenthesizedExpression((node.arguments[0] as t.Expression) ?? object({})));
  const rewritten = holder && keyword(dasherize(name), path, holder, module);
  if (rewritten) return module.replace(node, () => rewritten);
  const helper = helperNamed(dasherize(name), node, module);
  module.replace(node.callee, () => call(module.use('asHelper'), helper));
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
  if (source === PACKAGE && (EMBER_KEYWORDS.has(imported!) || imported === 'hash'))
    return callKeyword(imported!, path, module);
  if (source === PACKAGE || (!isDeclared && DIALECT.has(name))) callOurs(imported ?? name, path, module);
  if (isMadeBy('helper', name, path) && !scope.getBinding(name)!.scope.path.isProgram())
    return module.replace(callee, () => call(module.use('asHelper'), inner(callee)));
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
