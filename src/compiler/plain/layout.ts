// Breaks lines where the break does not show. Prettier indents them afterwards, but never adds or removes a gap.
import { type ASTv1 as G, print } from '@glimmer/syntax';
import { entity } from '../shared/print/escape';
import * as g from '../shared/print/glimmer';
import {
  branchesOf,
  BREAK,
  type Flow,
  gapBetween,
  hasOwnLines,
  INLINE,
  isBlockLevel,
  isComponent,
  type Side,
  TEXT,
} from './flow';

/** Prettier's own default. */
const WIDTH = 80;
const INDENT = 2;

const isWords = ({ type }: G.Statement) => type === 'TextNode' || type === 'MustacheStatement';

const isPhrase = (node: G.Statement): boolean =>
  isWords(node) || (node.type === 'ElementNode' && !isBlockLevel(node) && node.children.every(isWords));

function textsIn(statements: readonly G.Statement[]): G.TextNode[] {
  return statements.flatMap((node) => {
    if (node.type === 'BlockStatement') return branchesOf(node).flatMap(({ body }) => textsIn(body));
    return node.type === 'ElementNode' ? textsIn(node.children) : node.type === 'TextNode' ? [node] : [];
  });
}

function fitsOnALine(element: G.ElementNode, depth: number): boolean {
  const { children } = element;
  const isSentence = children.every(isPhrase) && (children.length < 2 || children.some(isWords));
  return isSentence && depth * INDENT + print(element, { entityEncoding: 'raw' }).length <= WIDTH;
}

/** Prettier keeps only the text that lies directly in a <pre>. */
function keepWhitespace(element: G.ElementNode): void {
  for (const text of textsIn(element.children))
    if (element.tag !== 'pre' || !element.children.includes(text)) text.chars = text.chars.replaceAll(' ', entity);
}

/** A space between two line breaks would make an empty line. */
function withTextsJoined(statements: G.Statement[]): G.Statement[] {
  const joined: G.Statement[] = [];
  for (const node of statements) {
    const last = joined.at(-1);
    if (node.type !== 'TextNode' || last?.type !== 'TextNode') joined.push(node);
    else last.chars = (last.chars + node.chars).replace(/ ?\n[ \n]*/g, '\n');
  }
  return joined;
}

export class PlainLayout {
  constructor(
    private readonly flow: Flow,
    /** Hears of a statement beside which a space may now show. */
    private readonly onSpace: (node: G.Statement) => void,
  ) {}

  /** The comments at the top take lines of their own, which Handlebars removes. What is around the rest is unknown. */
  root(statements: G.Statement[]): G.Statement[] {
    const start = statements.findIndex(({ type }) => type !== 'MustacheCommentStatement');
    const comments = start < 0 ? statements : statements.slice(0, start);
    const rest = this.arrange(statements.slice(comments.length), INLINE, INLINE, 0, false);
    return [...comments.flatMap((comment) => [comment, g.text('\n')]), ...rest];
  }

  private arrange(statements: G.Statement[], left: Side, right: Side, depth: number, breaksEnds = true): G.Statement[] {
    // For each gap, from the one before the first statement to the one after the last: what lies on either side.
    const before = [left];
    const after = [right];
    for (const node of statements) before.push(this.flow.side(node, 'end', before.at(-1)!));
    for (const node of statements.toReversed()) after.push(this.flow.side(node, 'start', after.at(-1)!));
    after.reverse();

    const gaps = before.map((side, at) => gapBetween(side, after[at]!));
    const isOpen = gaps.map((gap) => gap !== 'tight');
    const isEnd = (at: number) => at === 0 || at === statements.length;
    const arranged: G.Statement[] = [];
    const addBreak = (at: number) => {
      const neighbours = [statements[at - 1], statements[at]].filter((node) => !!node);
      const isInSentence = neighbours.some(isWords) && neighbours.every(isPhrase) && gaps[at] === 'free';
      if (!neighbours.length || !isOpen[at] || (isEnd(at) ? !breaksEnds : isInSentence)) return;
      if (gaps[at] === 'soft') this.onSpace(neighbours.at(-1)!);
      arranged.push(g.text('\n'));
    };

    statements.forEach((node, at) => {
      addBreak(at);
      arranged.push(node);
      const standsAlone = isOpen[at]! && isOpen[at + 1]!;
      if (node.type === 'TextNode') node.chars = node.chars.replace(/ +/g, ' ');
      else if (node.type === 'ElementNode') this.element(node, standsAlone, depth);
      else if (node.type === 'BlockStatement') this.block(node, standsAlone, depth);
    });
    addBreak(statements.length);
    return withTextsJoined(arranged);
  }

  private element(node: G.ElementNode, standsAlone: boolean, depth: number): void {
    if (/^(pre|textarea)$/.test(node.tag)) return keepWhitespace(node);
    if (/^(script|style|title)$/.test(node.tag)) return;
    // At the edge of an inline element, a space would be underlined or coloured with its words.
    const isOpen = hasOwnLines(node) || (standsAlone && !isComponent(node) && !node.children.every(isWords));
    const side = isOpen ? BREAK : isComponent(node) ? INLINE : TEXT;
    node.children = this.arrange(node.children, side, side, depth + 1, !fitsOnALine(node, depth));
  }

  /** Handlebars removes a line that holds only a block's tag, so a block is opened up wholly or not at all. */
  private block(node: G.BlockStatement, standsAlone: boolean, depth: number): void {
    const { program, inverse } = node;
    const repeats = (node.path as G.PathExpression).original.startsWith('each');
    const [last, first] = [this.flow.edge(program.body, 'end', BREAK), this.flow.edge(program.body, 'start', BREAK)];
    const betweenRows = repeats ? gapBetween(last, first) : 'free';
    const isOpen = standsAlone && betweenRows !== 'tight';
    if (isOpen && betweenRows === 'soft') this.onSpace(node);

    const fill = (branch: G.Block) => {
      const side = isOpen ? BREAK : TEXT;
      branch.body = this.arrange(branch.body, side, side, depth + 1, isOpen);
    };
    fill(program);
    if (inverse?.chained) this.block(inverse.body[0] as G.BlockStatement, standsAlone, depth);
    else if (inverse) fill(inverse);
  }
}
