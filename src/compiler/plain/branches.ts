// `{{#if}}`, without the branches that only imitate what React shows.
import { type Block, branch, type Expr, ifBlock, literal, type Node } from '../shared/ir';
import { isSame } from '../shared/ir-walk';
import { isQuotable } from '../shared/print/escape';
import { choose, negated, whenFalse } from './logic';
import { noted } from './notes';
import { isBoolean, isLiteral, operands, UNDEFINED } from './shapes';

/** Longer text stays text, and does not become a string. */
const SHORT_TEXT = 30;

export const only = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** What a branch shows, if that is one value or a little text. */
function shownBy(nodes: readonly Node[]): Expr | undefined {
  if (!nodes.length) return UNDEFINED;
  const node = only(nodes);
  if (node?.type === 'append') {
    const isKeyword = node.value.type === 'path' && node.value.head.kind === 'keyword';
    return node.isHtml || isKeyword ? undefined : node.value;
  }
  if (node?.type === 'text' && /^(0|[1-9]\d{0,8})$/.test(node.text)) return literal(Number(node.text));
  const isShort = node?.type === 'text' && node.text.length <= SHORT_TEXT && isQuotable(node.text);
  return isShort && !node.text.includes('"') ? literal(node.text) : undefined;
}

/** The `x` of a branch that shows `x` unless it is that boolean, as the left side of `&&` or `||` needs. */
function shownUnless(hidden: boolean, nodes: readonly Node[]): Expr | undefined {
  const [test, shown, otherwise] = operands(shownBy(nodes), 'if');
  const [tested, against] = operands(test, 'not-eq');
  return tested && !otherwise && isLiteral(against, hidden) && isSame(tested, shown!) ? shown : undefined;
}

/** Whether the branch is a list that shows nothing anyway when the test fails. */
function guardsOwnList(test: Expr, nodes: readonly Node[]): boolean {
  const list = only(nodes);
  const [guarded = test] = operands(negated(test), 'is-empty');
  return list?.type === 'block' && list.keyword === 'each' && !list.inverse && isSame(guarded, list.subject);
}

/** The branches are already plain. */
export function conditional(test: Expr, then: Node[], otherwise: Node[]): Node[] {
  if (shownUnless(false, otherwise)) return conditional(isBoolean(test) ? test : noted(test, 'falsy-text'), then, []);
  if (!otherwise.length && guardsOwnList(test, then)) return then;
  const opposite = negated(test);
  if (opposite) return conditional(opposite, otherwise, then);

  const [first, second] = [shownUnless(true, then) ?? shownBy(then), shownBy(otherwise)];
  if (first && second) return [{ type: 'append', value: choose(test, first, second) }];
  if (then.length) return [ifBlock(test, then, otherwise)];
  const [keyword, subject] = whenFalse(test);
  return [{ type: 'block', keyword, subject, named: [], body: branch(otherwise) } satisfies Block];
}
