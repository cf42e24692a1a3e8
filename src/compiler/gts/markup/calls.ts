// A call that gives markup: of a prop, which is a `yield`, or of one of the file's functions, which is written out.
import * as t from '@babel/types';
import { contains, isFunction, withoutTypes } from '../../shared/parse/nodes';
import { type Context, localOf, propOf, within } from '../context';
import { hasBlock } from '../script/conditions';
import { argumentOf, calling, codeOf } from '../script/values';
import { membersOf } from '../types/checker';
import { isAnyContent, isJsxType, kindsOf, kindsOfType } from '../types/kinds';
import { branch, show } from './content';
import { type Markup } from './nodes';
import { bindAll } from './patterns';
import { renderBody } from './statements';

export function yieldTo(prop: string, args: string[], cx: Context): Markup {
  const { contract, placedBlocks } = cx.component!;
  contract.named.add(prop);
  const placed = { prop, isRoomy: false };
  placedBlocks.push(placed);
  const parts = ['yield', ...args, ...(prop === 'children' ? [] : [`to="${prop}"`])];
  const code = parts.length > 1 ? `(${parts.join(' ')})` : 'yield';
  return { type: 'mustache', code, onPlaced: (isRoomy) => (placed.isRoomy = isRoomy) };
}

/** The function that an expression is or names, with the variables that it sees. */
export function functionOf(wrapped: t.Node, cx: Context): [t.Function, Context] | undefined {
  const node = withoutTypes(wrapped);
  if (isFunction(node)) return [node, cx];
  const local = localOf(node, cx);
  if (local) return local.kind === 'inlined' ? functionOf(local.init, within(local, cx)) : undefined;
  const isOfModule = cx.file.bindingOf(node)?.scope.path.isProgram();
  const declared = isOfModule && cx.file.constantOf(node);
  return declared && isFunction(declared) ? [declared, cx] : undefined;
}

/** Whether a function has JSX, or reaches some through a variable or a block. */
function reachesMarkup(node: t.Function, cx: Context, seen: t.Node[] = []): boolean {
  const { file } = cx;
  if (seen.includes(node)) return false;
  return (
    file.hasJsx(node) ||
    file.referencesIn(node.body).some((reference) => {
      const prop = propOf(reference, cx) ?? propOf(file.parentOf(reference), cx);
      const isResult = (use: t.Node): boolean => {
        const { parent, key } = file.pathOf(use);
        const passesOn =
          /^(callee|consequent|alternate|right)$/.test(String(key)) || (!!propOf(parent, cx) && key === 'object');
        return parent === node || t.isReturnStatement(parent) || (passesOn && isResult(parent));
      };
      if (!isResult(reference)) return false;
      if (prop) return cx.component!.contract.isBlock(prop.name) || isRenderProp(prop.name, cx);
      const [other] = functionOf(reference, cx) ?? [];
      return !!other && reachesMarkup(other, cx, [...seen, node]);
    })
  );
}

function canBeWrittenOut(node: t.Function, cx: Context): boolean {
  const { file } = cx;
  const callsItself = file.referencesIn(node.body).some((reference) => {
    const held = file.constantOf(reference);
    return held === node && !contains(node.body, held);
  });
  const isPlain = !node.async && !node.generator && !node.params.some((param) => t.isRestElement(param));
  return isPlain && !callsItself && !cx.callers.includes(node) && reachesMarkup(node, cx);
}

/** A prop that is called for its markup, by its type or else by its name. */
function isRenderProp(name: string, { component }: Context): boolean {
  const type = component!.typeOfProp(name);
  const results = (type ? membersOf(type) : [])
    .flatMap((member) => member.getCallSignatures())
    .map((call) => call.getReturnType());
  if (!results.length) return /^render([A-Z]|$)/.test(name);
  return results.some((result) => isAnyContent(result) || membersOf(result).some(isJsxType));
}

/** Whether calling this gives markup. */
export function givesMarkup(callee: t.Node, cx: Context): boolean {
  const prop = propOf(callee, cx);
  if (prop) {
    const { contract } = cx.component!;
    if (isRenderProp(prop.name, cx)) contract.markup.add(prop.name);
    return contract.isBlock(prop.name);
  }
  const found = functionOf(callee, cx);
  return !!found && canBeWrittenOut(...found);
}

/** The call as a value, where the function is not known. */
export function showCall(callee: t.Node, args: t.Node[], cx: Context): Markup[] | undefined {
  const prop = propOf(callee, cx);
  const target = prop ? argumentOf(prop, cx) : codeOf(callee, cx);
  const code = calling(
    target,
    args.map((arg) => codeOf(arg, cx)),
    cx,
  );
  const type = (prop && cx.component!.typeOfProp(prop.name)) || cx.file.typeOf(callee);
  const results = membersOf(type).flatMap((member) => member.getCallSignatures());
  const kinds = results.flatMap((result) => kindsOfType(result.getReturnType(), cx.file.checker));
  const passed = prop ? cx.component!.contract.kindsPassed(`${prop.name}()`) : [];
  return code ? show({ code, kinds: [...(results.length ? kinds : ['unknown' as const]), ...passed] }, cx) : undefined;
}

/** Nothing, if the call is an ordinary value. */
export function renderCall(callee: t.Node, args: t.Node[], cx: Context, isOptional = false): Markup[] | undefined {
  if (args.some((arg) => t.isSpreadElement(arg))) return undefined;
  const prop = propOf(callee, cx);
  const isMarkup = givesMarkup(callee, cx);
  if (prop) {
    const { arity } = cx.component!.contract;
    arity.set(prop.name, Math.max(args.length, arity.get(prop.name) ?? 0));
    if (!isMarkup) {
      const shown = showCall(callee, args, cx);
      const mayBeAbsent = isOptional && kindsOf(callee, cx).some((kind) => kind === 'nullish' || kind === 'unknown');
      return shown && mayBeAbsent ? branch({ code: argumentOf(prop, cx), isNegated: false }, shown, [], cx) : shown;
    }
    const yielded = [
      yieldTo(
        prop.name,
        args.map((arg) => codeOf(arg, cx)),
        cx,
      ),
    ];
    if (isOptional) hasBlock(prop, 'presence', cx);
    if (!prop.fallback) return yielded;
    const [fallback, inner] = functionOf(prop.fallback, cx) ?? [];
    const otherwise = fallback ? writeOut(fallback, args, cx, inner!) : (showCall(prop.fallback, args, cx) ?? []);
    return branch({ code: hasBlock(prop, 'presence', cx), isNegated: false }, yielded, otherwise, cx);
  }
  const [node, inner] = (isMarkup && functionOf(callee, cx)) || [];
  return node && writeOut(node, args, cx, inner!);
}

/** The body of a function in the place of its call. */
export function writeOut(node: t.Function, args: t.Node[], caller: Context, inner: Context): Markup[] {
  const pairs = node.params.map((param, at): [t.Node, t.Node | undefined] => [param, args[at]]);
  const cx = { ...inner, callers: [...caller.callers, node] };
  return bindAll(pairs, cx, (bound) => renderBody(node, bound), caller.locals);
}
