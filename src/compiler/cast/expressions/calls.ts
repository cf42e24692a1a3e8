import type * as t from '@babel/types';
import { type Expr, type Invocation, type Named, runtime } from '../../ir';
import { type Call, isCall, isMember, memberName, withoutTypes } from '../../parse/nodes';
import { ARRAY_MUTATORS } from '../../parse/references';
import { callBuiltin, helperArguments } from '../builtins';
import { type Context, isDeclared } from '../context';
import { holdsMarkup } from '../holds-markup';
import { canInline, inline } from '../inline';
import { mapOver } from '../lists/map';
import { lower } from '../lower';
import { named, share } from '../share';
import { callBlock, callSlot, slotOf } from '../slots';
import { ANY, constantOf, mapChoices, OBJECT, plain, stringOf, type Value } from '../values';
import { freshOperands, unlessHelper } from './fresh-operands';
import { globalNameOf, resultType } from './globals';
import { isThis, knownProperty, member } from './members';

export const PLAIN_HELPERS_VERSION = '4.5';

/** Calls what may be a function or an Ember helper. */
function invokeEither(callee: Expr, params: Expr[], hash: Named, cx: Context): Invocation {
  const helper = cx.unit.file.hasEmber(PLAIN_HELPERS_VERSION) ? callee : runtime('jsx-as-helper', [callee]);
  return { type: 'call', callee: named(helper, 'helper', cx), params, named: hash };
}

function isImported(node: t.Node, cx: Context): boolean {
  const callee = isCall(node) ? withoutTypes(node.callee) : undefined;
  return (
    callee?.type === 'Identifier' &&
    !cx.scope.find(callee.name) &&
    cx.unit.outline.mayBeEmberValue(cx.scope.outer.find(callee.name))
  );
}

function callAtRunTime(callee: Value, args: Value[], node: t.Node, cx: Context): Value {
  const target = lower(callee, cx);
  const [params, hash] = helperArguments(args, cx, 'data');
  const asFunction = (operands: Expr[]) => runtime('jsx-call', operands);
  if (!hash.length && !isImported(node, cx))
    return plain(asFunction(freshOperands([target, ...params], undefined, cx)), resultType(callee));
  cx.unit.file.requireEmber('3.25', node, 'Calling a helper that is held in a variable');
  if (!cx.unit.file.hasEmber(PLAIN_HELPERS_VERSION)) cx.unit.requireModule(node, 'This call');
  const invocation = invokeEither(target, params, hash, cx);
  // An import never changes, so it is not among the call's inputs.
  const fresh = hash.length ? params : freshOperands(params, undefined, cx);
  if (fresh.every((operand, index) => operand === params[index])) return plain(invocation);
  return plain(unlessHelper(target, asFunction([target, ...fresh]), invocation));
}

function refuseHook(node: t.Node, cx: Context): void {
  const callee = isCall(node) ? withoutTypes(node.callee) : undefined;
  if (callee?.type === 'Identifier' && /^use[A-Z]/.test(callee.name)) throw cx.unit.file.reactError(callee.name, node);
}

export function call(callee: Value, args: Value[], node: t.Node, cx: Context): Value {
  if (callee.kind === 'builtin') return callBuiltin(callee, args, node, cx);
  refuseHook(node, cx);
  if (callee.kind === 'children') return callBlock('default', args, node);
  if (
    callee.kind === 'closure' &&
    (callee.isComponent || holdsMarkup(callee) || args.some(holdsMarkup) || (!callee.name && canInline(callee)))
  ) {
    return inline(callee, args, node, cx);
  }
  const slot = slotOf(callee, cx);
  if (!slot && !(callee.kind === 'choice' && (holdsMarkup(callee) || slotOf(callee.then, cx))))
    return callAtRunTime(callee, args, node, cx);

  const shared = args.map((arg) => share(arg, cx));
  if (slot) return callSlot(slot, shared, node, (here) => callAtRunTime(callee, shared, node, here));
  return mapChoices(callee, cx, (leaf) => call(leaf, shared, node, cx));
}

const isFresh = (node: t.Node): boolean => isCall(node) || /^(Array|Object|New)Expression$/.test(node.type);

/** Changing an object in place is safe only when nothing else can see it. */
function refuseMutation(node: Call, cx: Context): void {
  const callee = withoutTypes(node.callee);
  const name = isMember(callee) ? memberName(callee) : undefined;
  if (!isMember(callee) || !name) return;
  const receiver = withoutTypes(callee.object);
  const [target] = node.arguments;
  const assigns = name === 'assign' && cx.unit.file.textOf(receiver) === 'Object' && !isDeclared('Object', cx);
  if (assigns && target && !isFresh(withoutTypes(target)))
    throw cx.unit.file.error('mutation', node, '`Object.assign()`');
  if (ARRAY_MUTATORS.test(name) && !isFresh(receiver) && receiver.type !== 'ThisExpression')
    throw cx.unit.file.error('mutation', node, `\`.${name}()\``);
}

export function callMethod(object: Value, key: Value, args: Value[], node: Call, cx: Context): Value {
  const name = constantOf(key) && String(constantOf(key)!.value);
  if (object.kind === 'choice' && holdsMarkup(object))
    return mapChoices(object, cx, (leaf) => callMethod(leaf, key, args, node, cx));
  const known = name === undefined ? undefined : knownProperty(object, name, node.callee, cx);
  // A method of an object literal may use `this`.
  if (known && (object.kind !== 'struct' || holdsMarkup(known))) return call(known, args, node, cx);
  if (name === undefined && holdsMarkup(object)) return call(member(object, key, node, cx), args, node, cx);

  const atRunTime = (receiver: Value, params: Value[], here: Context, type = ANY) => {
    const operands = [receiver, ...params].map((part) => lower(part, here));
    const [self, ...rest] = freshOperands(operands, name, here);
    return plain(runtime('jsx-method', [self!, lower(key, here), ...rest]), type);
  };
  const [first, second] = args;
  if (name === 'map' && first && !second && !isThis(object)) {
    const list = share(object, cx);
    return mapOver(list, first, node, cx, (here) => atRunTime(list, args, here));
  }
  if (name === 'from' && first && second && args.length === 2 && globalNameOf(object) === 'Array') {
    const source = share(first, cx);
    const items = share(atRunTime(object, [source], cx, OBJECT), cx);
    return mapOver(items, second, node, cx, (here) => atRunTime(object, [source, second], here), 2);
  }
  refuseMutation(node, cx);
  return atRunTime(object, args, cx, resultType(object, stringOf(key) ?? ''));
}
