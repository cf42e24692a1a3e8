// Indents a template for people to read. Every line break is stripped again by a `~`, so the DOM stays the same.
import { type ASTv1 as G, print } from '@glimmer/syntax';
import { RAW_TEXT_ELEMENTS } from '../markup/elements';
import { entity } from './escape';
import * as g from './glimmer';

const WIDTH = 100;
const INDENT = '  ';

type Strip = G.StripFlags;
/** One side of a gap: makes the mustache there strip it. Absent where there is no such mustache. */
type Stripper = (() => void) | undefined;

const isInline = ({ type }: G.Statement) => type === 'TextNode' || type === 'MustacheStatement';

export class Layout {
  private readonly commentStrips = new Map<G.Node, Strip>();
  /** Elements whose attributes take a line each, with their indentation. */
  private readonly tall = new Map<G.Node, string>();

  print(node: G.Node): string {
    return print(node, { entityEncoding: 'raw', override: (inner) => this.override(inner) });
  }

  private override(node: G.Node): string | undefined {
    if (node.type === 'MustacheCommentStatement') {
      const { open, close } = this.stripOf(node);
      return `{{${open ? '~' : ''}!${node.value ? `--${node.value}--` : ''}${close ? '~' : ''}}}`;
    }
    const indent = this.tall.get(node);
    if (indent === undefined || node.type !== 'ElementNode') return undefined;
    const lines = [...node.attributes, ...node.modifiers].map((part) => this.print(part));
    if (node.blockParams.length) lines.push(`as |${node.blockParams.join(' ')}|`);
    const end = node.selfClosing ? '/>' : `>${this.print(g.template(node.children))}</${node.tag}>`;
    return `<${node.tag}\n${lines.map((line) => `${indent}${INDENT}${line}\n`).join('')}${indent}${end}`;
  }

  private stripOf(comment: G.Node): Strip {
    if (!this.commentStrips.has(comment)) this.commentStrips.set(comment, { open: false, close: false });
    return this.commentStrips.get(comment)!;
  }

  private stripper(node: G.Statement | undefined, side: 'open' | 'close'): Stripper {
    let flags: Strip | undefined;
    if (node?.type === 'BlockStatement') flags = side === 'open' ? node.openStrip : node.closeStrip;
    else if (node?.type === 'MustacheCommentStatement') flags = this.stripOf(node);
    // The printer puts the `~` of triple curlies in the wrong place.
    else if (node?.type === 'MustacheStatement' && !node.trusting) flags = node.strip;
    return flags && (() => void (flags[side] = true));
  }

  /** Whether a run of statements reads well on one line. */
  private fits(statements: G.Statement[], room: number): boolean {
    const isSimple = (node: G.Statement): boolean =>
      isInline(node) || (node.type === 'ElementNode' && node.children.every(isInline));
    if (statements.every(isInline) && statements.length <= 1)
      return this.print(g.template(statements)).length <= room || room > WIDTH / 2;
    return statements.some(isInline) && statements.every(isSimple) && this.print(g.template(statements)).length <= room;
  }

  /** `before` and `after` belong to the block around the statements. The root has no gaps at its ends. */
  arrange(statements: G.Statement[], indent: string | undefined, before?: Stripper, after?: Stripper): G.Statement[] {
    const inner = indent === undefined ? '' : indent + INDENT;
    const arranged: G.Statement[] = [];
    const gap = (previous: G.Statement | undefined, next: G.Statement | undefined) => {
      if (previous?.type === 'TextNode') previous.chars = previous.chars.replace(/\s$/, entity);
      if (next?.type === 'TextNode') next.chars = next.chars.replace(/^\s/, entity);
      const left = previous ? this.stripper(previous, 'close') : before;
      const right = next ? this.stripper(next, 'open') : after;
      // A `~` is less in the way on a block than on a value.
      const strip = previous?.type === 'MustacheStatement' ? (right ?? left) : (left ?? right);
      if (strip) {
        strip();
      } else {
        arranged.push(g.comment(''));
        this.stripOf(arranged.at(-1)!).close = true;
      }
      arranged.push(g.text(`\n${next ? inner : indent}`));
    };

    statements.forEach((node, index) => {
      const previous = statements[index - 1];
      const staysInLine =
        previous &&
        [previous, node].some(isInline) &&
        [previous, node].every((side) => isInline(side) || side.type === 'ElementNode');
      if (previous ? !staysInLine : indent !== undefined) gap(previous, node);
      arranged.push(node);
      if (node.type === 'ElementNode') this.element(node, inner);
      else if (node.type === 'BlockStatement') this.block(node, inner, node.openStrip, node.closeStrip);
    });
    if (indent !== undefined && statements.length) gap(statements.at(-1), undefined);
    return arranged;
  }

  private element(node: G.ElementNode, indent: string): void {
    const tagLength = this.print({ ...node, children: [] }).length;
    const isTall = indent.length + tagLength > WIDTH && node.attributes.length + node.modifiers.length > 1;
    if (isTall) this.tall.set(node, indent);
    const [first] = node.children;
    if (first?.type === 'ElementNode' && first.tag.startsWith(':')) {
      // Ember ignores whitespace between named blocks.
      for (const block of node.children) this.element(block as G.ElementNode, indent + INDENT);
      node.children = [
        ...node.children.flatMap((block) => [g.text(`\n${indent}${INDENT}`), block]),
        g.text(`\n${indent}`),
      ];
    } else if (
      !(node.tag === 'pre' || node.tag === 'textarea' || RAW_TEXT_ELEMENTS.has(node.tag)) &&
      !this.fits(node.children, WIDTH - indent.length - (isTall ? 0 : tagLength))
    ) {
      node.children = this.arrange(node.children, indent);
    }
  }

  /** `open` and `close` are the flags of the mustaches that open this branch and close its chain. */
  private block(node: G.BlockStatement, indent: string, open: Strip, close: Strip): void {
    const { program, inverse } = node;
    const chained = inverse?.chained ? (inverse.body[0] as G.BlockStatement) : undefined;
    // The printer takes the flags of `{{else if}}` from the inner block, and uses the same for that block's `{{else}}`.
    const middle = (chained ?? node).inverseStrip;
    const end = inverse ? middle : close;
    program.body = this.arrange(
      program.body,
      indent,
      () => void (open.close = true),
      () => void (end.open = true),
    );
    if (chained) this.block(chained, indent, middle, close);
    else if (inverse)
      inverse.body = this.arrange(
        inverse.body,
        indent,
        () => void (middle.close = true),
        () => void (close.open = true),
      );
  }
}
