// Conditions, and the helpers of ember-truth-helpers that are operators in JavaScript.
import type { ASTv1 as G } from '@glimmer/syntax';
import { yieldedName } from '../shared/handlebars-names';
import { BOOLEAN, call, type Code, code, isOnly, literal, not, NULLISH, OBJECT, STRING, ternary } from './code';
import type { Place } from './conversion';
import { expression, type Receiver } from './expressions';
import { usedAs } from './shapes';
import { type CallNode, isCallNode, stringOf, type ValueNode, wordOf } from './syntax';

const COMPARISONS = new Map(Object.entries({ eq: '===', 'not-eq': '!==', lt: '<', lte: '<=', gt: '>', gte: '>=' }));

/** The name of a call, if it is the ecosystem's helper of that name with no options. */
export function truthHelper(node: G.Node, place: Place): string | undefined {
  const name = isCallNode(node) && node.params.length && !node.hash.pairs.length ? place.freeName(node) : undefined;
  const provider = name && place.cx.app.providerOf(name);
  return !provider || provider === 'ember-truth-helpers' ? name : undefined;
}

export function blockNameOf(node: G.Expression | undefined, { cx }: Place): string {
  if (!node) return 'default';
  return yieldedName(stringOf(node) ?? cx.refuse(node, "A block's name is not a string.", 'Write the name in quotes.'));
}

/** The block that `(has-block)` asks about. Old Embers also know a bare `hasBlock`. */
export function askedBlock(node: ValueNode, place: Place): string | undefined {
  const name = isCallNode(node) ? place.freeName(node) : wordOf(node);
  if (!name || !/^has(-b|B)lock$/.test(name) || place.find(name)) return undefined;
  return blockNameOf(isCallNode(node) ? node.params[0] : undefined, place);
}

const joined = (parts: Code[], operator: string): Code =>
  code(
    `(${parts.map(({ text }) => text).join(` ${operator} `)})`,
    parts.reduce((all, { type }) => all | type, 0),
  );

function truthOf(value: Code, node: G.Node, { cx }: Place): Code {
  if (!(value.type & OBJECT)) return value;
  return cx.options.plain ? cx.noted('empty-array', node, value) : call(cx.names.use('truthy'), [value], BOOLEAN);
}

/** What is true in JavaScript when the value is true in Ember. */
export function condition(node: ValueNode, place: Place): Code {
  const block = askedBlock(node, place);
  if (block) return code(place.cx.props.block(block), BOOLEAN | NULLISH);
  const name = truthHelper(node, place);
  if (!isCallNode(node) || (name !== 'and' && name !== 'or')) return truthOf(expression(node, place), node, place);
  return joined(
    node.params.map((param) => condition(param, place)),
    name === 'and' ? '&&' : '||',
  );
}

export function opposite(node: ValueNode, place: Place): Code {
  const name = truthHelper(node, place);
  const [first, second, third] = isCallNode(node) ? node.params : [];
  if (name === 'not' && !second) return condition(first!, place);
  if ((name === 'eq' || name === 'not-eq') && second && !third)
    return compare(name === 'eq' ? '!==' : '===', first!, second, place);
  return not(condition(node, place));
}

function compare(operator: string, left: G.Expression, right: G.Expression, place: Place): Code {
  const operands = [left, right].map((side) => {
    const operand = expression(side, place);
    return operator.endsWith('==') || isOnly(operand, STRING | NULLISH)
      ? operand
      : place.cx.asserted('number', usedAs('number', operand));
  });
  return { ...joined(operands, operator), type: BOOLEAN };
}

/** `and` and `or` give one of their operands. Where one would have to be computed twice, the helper stays. */
function logical(name: string, { params }: CallNode, place: Place, receiver: Receiver): Code | undefined {
  const { plain } = place.cx.options;
  const operands = params.map((param, at) => {
    const operand = expression(param, place, receiver);
    // `or` gives one of these only if it is true.
    return name === 'or' && at < params.length - 1 ? { ...operand, type: operand.type & ~NULLISH } : operand;
  });
  const tested = operands.slice(0, -1);
  if (plain || tested.every((operand) => isOnly(operand, ~OBJECT))) {
    const noted = tested.map((operand, at) => truthOf(operand, params[at]!, place));
    return joined([...noted, operands.at(-1)!], name === 'and' ? '&&' : '||');
  }
  const [first, second] = operands as [Code, Code];
  if (params.length !== 2 || params[0]!.type !== 'PathExpression') return undefined;
  const test = truthOf(first, params[0]!, place);
  return name === 'and' ? ternary(test, second, first) : ternary(test, first, second);
}

/** Nothing, if the call is no operator. */
export function operator(node: CallNode, place: Place, receiver: Receiver): Code | undefined {
  const name = truthHelper(node, place) ?? '';
  const [first, second, third] = node.params;
  if (COMPARISONS.has(name) && second && !third) return compare(COMPARISONS.get(name)!, first!, second, place);
  if (name === 'and' || name === 'or') return logical(name, node, place, receiver);
  if (name !== 'not') return undefined;
  const asBoolean = (test: Code) => (isOnly(test, BOOLEAN) ? test : not(not(test)));
  return joined(
    node.params.map((param) => asBoolean(opposite(param, place))),
    '&&',
  );
}

/** `(if a b c)` or `(unless a b c)`. `side` converts a result, which may be missing. */
export function choice(node: CallNode, place: Place, side: (node: G.Expression | undefined) => Code): Code {
  const [test, first, second, extra] = node.params;
  const name = place.freeName(node);
  if (!test || !first || extra)
    place.cx.refuse(node, `\`${name}\` takes two or three values here.`, 'Correct the Handlebars.');
  if (name === 'if') return ternary(condition(test, place), side(first), side(second));
  return second
    ? ternary(condition(test, place), side(second), side(first))
    : ternary(opposite(test, place), side(first), side(undefined));
}

export const UNDEFINED = literal(undefined);
