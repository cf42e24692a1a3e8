// Names for the functions that the converter writes, from the words of the code itself.
import * as t from '@babel/types';
import { camelize } from '../../shared/names';
import { isCall, isFunction, isMember, memberName, withoutTypes } from '../../shared/parse/nodes';
import { isOnly, type Kinds } from '../types/kinds';

export const capitalised = (name: string): string => name.replace(/^./, (first) => first.toUpperCase());

const lowered = (name: string) => name.replace(/^./, (first) => first.toLowerCase());

export const joinWords = (...words: string[]): string =>
  lowered(words.map((word) => capitalised(camelize(word))).join('')).replace(/[^\w$]/g, '');

/** The first thing that an expression is about: `price`, for `item.price.toFixed(2)`. */
function subjectOf(wrapped: t.Node): string | undefined {
  const node = withoutTypes(wrapped);
  if (t.isIdentifier(node))
    return /^[A-Z][a-z]|^undefined$/.test(node.name)
      ? undefined
      : node.name.replace(/^[A-Z_\d]+$/, (all) => camelize(all.toLowerCase().replaceAll('_', '-')));
  if (isMember(node)) {
    const name = node.computed ? undefined : memberName(node);
    return name && name !== 'length' ? name : subjectOf(node.object);
  }
  const parts: (t.Node | null | undefined)[] = [];
  if (isCall(node) || t.isNewExpression(node))
    parts.push(isMember(node.callee) ? node.callee.object : undefined, ...node.arguments);
  else for (const key of t.VISITOR_KEYS[node.type] ?? []) parts.push(...[Reflect.get(node, key) as t.Node].flat());
  return parts.map((part) => (part ? subjectOf(part) : undefined)).find(Boolean);
}

const LIST_WORDS: Record<string, string> = {
  filter: 'filtered',
  sort: 'sorted',
  toSorted: 'sorted',
  reverse: 'reversed',
  toReversed: 'reversed',
  slice: 'shown',
};

export function namesForValue(wrapped: t.Node, kinds: Kinds): string[] {
  const node = withoutTypes(wrapped);
  const subject = subjectOf(node) ?? 'value';
  const method = (isCall(node) && isMember(node.callee) && memberName(node.callee)) || '';
  if (isOnly(kinds, 'boolean')) return [joinWords('check', subject)];
  if (kinds.includes('markup')) return [joinWords(subject, 'content')];
  if (kinds.includes('array'))
    return [Object.hasOwn(LIST_WORDS, method) ? joinWords(LIST_WORDS[method]!, subject) : joinWords(subject, 'list')];
  if (isOnly(kinds, 'number', 'nullish')) return [joinWords('compute', subject)];
  return [joinWords(isOnly(kinds, 'text', 'nullish', 'number') ? 'format' : 'read', subject)];
}

/** `handleRemove`, for a handler that calls `onRemove`. */
export function namesForHandler(handler: t.Node, prop: string): string[] {
  const called: string[] = [];
  if (isFunction(handler)) {
    t.traverseFast(handler.body, (node) => {
      const callee = isCall(node) ? node.callee : undefined;
      const name = t.isIdentifier(callee) ? callee.name : callee && isMember(callee) && memberName(callee);
      if (name && /^on[A-Z]/.test(name)) called.push(name.slice(2));
    });
  }
  const event = prop.replace(/^on(?=[A-Z])/, '');
  const [action] = called;
  const own = joinWords(event === prop ? 'make' : 'handle', event);
  return action ? [joinWords('handle', action), joinWords(action, 'on', event), own] : [own];
}
