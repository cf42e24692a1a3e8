import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { calleeName, definitionOf, type Expr, runtime } from '../../shared/ir';
import { type Call, isCall, isMember, memberName, withoutTypes } from '../../shared/parse/nodes';
import { ARRAY_MUTATORS } from '../../shared/names';
import { callBuiltin, helperArguments } from '../builtins';
import type { Context } from '../context';
import { mapRows } from '../handlebars/rows';
import { holdsMarkup } from '../holds-markup';
import { canInline, inline } from '../inline';
import { mapOver } from '../lists/map';
import { lower } from '../lower';
import { named, share } from '../share';
import { callBlock, callSlot, slotOf } from '../slots';
import { ANY, constantOf, mapChoices, OBJECT, plain, stringOf, type Value } from '../values';
import { freshOperands } from './fresh-operands';
import { globalNameOf, resultType } from './globals';
import { isThis, knownProperty, member } from './members';

function callAtRunTime(callee: Value, args: Value[], node: t.Node, cx: Context): Value {
  const { file } = cx.unit;
  const target = lower(callee, cx);
  const [params, hash] = helperArguments(args, cx, 'data');
  const isHelper = calleeName(definitionOf(target)) === 'helper';
  if (!hash.length && !isHelper)
    return plain(located('call', freshOperands([target, ...params], undefined, cx), node, cx), resultType(callee));
  // Before that, Ember cannot call a plain function as a helper.
  if (!isHelper && !file.hasEmber('4.5')) needsJavaScript(node, 'This call');
  return plain({ type: 'call', callee: named(target, 'helper', cx), params, named: hash });
}

/** No line of a template is in an error's stack, so a development build adds the place to the message. */
function located(kind: 'call' | 'method', operands: Expr[], node: t.Node, { unit: { file } }: Context): Expr {
  const call = runtime(`jsx-${kind}`, operands);
  return file.options.isDevelopment ? { ...call, place: file.placeOf(node) } : call;
}

function refuseHook(node: t.Node): void {
  const callee = isCall(node) ? withoutTypes(node.callee) : undefined;
  const name = callee?.type === 'Identifier' ? callee.name : callee && isMember(callee) && memberName(callee);
  if (name && /^use[A-Z]/.test(name)) needsJavaScript(node, `\`${name}\``);
}

export function call(callee: Value, args: Value[], node: t.Node, cx: Context): Value {
  if (callee.kind === 'builtin') return callBuiltin(callee, args, node, cx);
  refuseHook(node);
  if (callee.kind === 'children') return callBlock(callee.block ?? 'default', args, node);
  if (
    callee.kind === 'closure' &&
    (holdsMarkup(callee) || args.some(holdsMarkup) || (!callee.name && canInline(callee)))
  ) {
    return inline(callee, args, node, cx);
  }
  if (isCall(node) && !holdsMarkup(callee)) cx.unit.calls.push(node);
  const slot = slotOf(callee, cx);
  if (slot) cx.unit.blockCalls.add(node);
  if (!slot && !(callee.kind === 'choice' && (holdsMarkup(callee) || slotOf(callee.then, cx))))
    return callAtRunTime(callee, args, node, cx);

  const shared = args.map((arg) => share(arg, cx));
  if (slot) return callSlot(slot, shared, node, (here) => callAtRunTime(callee, shared, node, here));
  return mapChoices(callee, cx, (leaf) => call(leaf, shared, node, cx));
}

const isFresh = (node: t.Node): boolean => isCall(node) || /^(Array|Object|New)Expression$/.test(node.type);

/** Changing an object in place is safe only when nothing else can see it. */
function refuseMutation(object: Value, node: Call, cx: Context): void {
  const callee = withoutTypes(node.callee);
  const name = isMember(callee) ? memberName(callee) : undefined;
  if (!isMember(callee) || !name) return;
  const receiver = withoutTypes(callee.object);
  const [target] = node.arguments;
  const assigns = name === 'assign' && globalNameOf(object) === 'Object';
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
    return plain(located('method', [self!, lower(key, here), ...rest], node, here), type);
  };
  const [first, second] = args;
  if (name === 'map' && first && !second && !isThis(object)) {
    if (object.kind === 'deferred' && object.rows) return mapRows(object.rows, first, node, cx);
    const list = share(object, cx);
    return mapOver(list, first, node, cx, (here) => atRunTime(list, args, here));
  }
  if (name === 'from' && first && second && args.length === 2 && globalNameOf(object) === 'Array') {
    const source = share(first, cx);
    const items = share(atRunTime(object, [source], cx, OBJECT), cx);
    return mapOver(items, second, node, cx, (here) => atRunTime(object, [source, second], here), 2);
  }
  refuseHook(node);
  refuseMutation(object, node, cx);
  cx.unit.calls.push(node);
  return atRunTime(object, args, cx, resultType(object, stringOf(key) ?? ''));
}
