// Whether whitespace between two neighbours would show, by the browser's default styles.
import type { ASTv1 as G } from '@glimmer/syntax';
import { HTML_ELEMENTS } from '../shared/markup/elements';
import { words } from '../shared/names';

const BLOCKS = words(
  'address article aside blockquote br caption col colgroup dd details dialog div dl dt fieldset figcaption figure ' +
    'footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol optgroup option p pre search section ' +
    'source summary table tbody td tfoot th thead tr track ul',
);
/** Inline on the outside, with lines of their own inside. */
const BOXES = words('audio button datalist picture select svg video');
/** Of SVG's elements, whitespace matters only beside these. */
const SVG_INLINE = words('svg tspan textPath');

/**
 * What lies at one side of a gap. Beside a `break`, which is a space or the edge of a block, whitespace does not show.
 * Beside `text` it would split a word. An `inline` may have the line of the source on which it starts or ends.
 */
export type Side = { kind: 'break' | 'text' } | { kind: 'inline'; line?: number };

export const BREAK: Side = { kind: 'break' };
export const INLINE: Side = { kind: 'inline' };
export const TEXT: Side = { kind: 'text' };

/** A `soft` gap is one between inline elements that the author put on separate lines. */
export type Gap = 'free' | 'soft' | 'tight';

export function gapBetween(left: Side, right: Side): Gap {
  if (left.kind === 'break' || right.kind === 'break') return 'free';
  if (left.kind !== 'inline' || right.kind !== 'inline') return 'tight';
  return left.line !== undefined && left.line === right.line ? 'tight' : 'soft';
}

export const isComponent = ({ tag }: G.ElementNode): boolean => /^[A-Z@:]|\./.test(tag);

export function isBlockLevel(element: G.ElementNode): boolean {
  const { tag } = element;
  if (HTML_ELEMENTS.has(tag)) return BLOCKS.has(tag);
  // What is left is a named block, or belongs to SVG.
  return tag.startsWith(':') || !(isComponent(element) || tag.includes('-') || SVG_INLINE.has(tag));
}

export const hasOwnLines = (element: G.ElementNode): boolean =>
  BOXES.has(element.tag) || (isBlockLevel(element) && !isComponent(element));

export const branchesOf = ({ program, inverse }: G.BlockStatement): G.Block[] =>
  inverse ? [program, inverse] : [program];

const RANK = { break: 0, inline: 1, text: 2 };
const stricter = (a: Side, b: Side): Side => (RANK[b.kind] > RANK[a.kind] ? b : a);

export type End = 'start' | 'end';
export type LineOf = (element: G.ElementNode, end: End) => number | undefined;

export class Flow {
  constructor(private readonly lineOf: LineOf) {}

  /** What a run of statements may show at one of its ends. Where it shows nothing, that is what lies `beyond` it. */
  edge(statements: readonly G.Statement[], end: End, beyond: Side): Side {
    const inwards = end === 'start' ? statements.toReversed() : statements;
    return inwards.reduce((side, node) => this.side(node, end, side), beyond);
  }

  side(node: G.Statement, end: End, beyond: Side): Side {
    switch (node.type) {
      case 'TextNode':
        return (end === 'start' ? /^ / : / $/).test(node.chars) ? BREAK : TEXT;
      case 'MustacheStatement':
        return /^(yield|outlet)$/.test((node.path as G.PathExpression).original) ? INLINE : TEXT;
      case 'ElementNode':
        return isBlockLevel(node) ? BREAK : { kind: 'inline', line: this.lineOf(node, end) };
      case 'BlockStatement': {
        const sides = branchesOf(node).map(({ body }) => this.edge(body, end, beyond));
        const mayBeEmpty = !node.inverse && (node.path as G.PathExpression).original !== 'let';
        return (mayBeEmpty ? [...sides, beyond] : sides).reduce(stricter);
      }
      default:
        return beyond;
    }
  }
}
