// The cast's nodes as a Glimmer AST.
import { type ASTv1 as G, isVoidTag } from '@glimmer/syntax';
import {
  type Block,
  type Body,
  branch,
  calleeName,
  type Element,
  type Expr,
  literal,
  type Local,
  type Node,
  operandsOf,
  runtime,
  type Template,
} from '../ir';
import { LIMITS } from '../limits';
import { RAW_TEXT_ELEMENTS } from '../markup/elements';
import { isElementName } from '../parse/nodes';
import { escapeComment, escapeText } from './escape';
import { ExpressionPrinter, type Setting } from './expressions';
import * as g from './glimmer';
import { placeLocals, type Placement } from './placement';

export class TooDeep {}

export class StatementPrinter {
  readonly placement: Placement;
  private readonly expressions: ExpressionPrinter;
  private depth = 0;

  constructor(
    template: Template,
    private readonly setting: Setting,
  ) {
    this.placement = placeLocals(template);
    this.expressions = new ExpressionPrinter(this.placement, setting);
  }

  private nested<T>(print: () => T): T {
    if (++this.depth > LIMITS.templateDepth) throw new TooDeep();
    const printed = print();
    this.depth--;
    return printed;
  }

  /** `isRaw`: within `<style>` or `<script>`, where entities are not decoded. */
  body(body: Body, isRaw = false): G.Block {
    const params = body.params.slice(
      0,
      body.params.findLastIndex((param) => param.isKept || this.placement.used.has(param)) + 1,
    );
    const lets = this.placement.lets.get(body) ?? [];
    return this.expressions.withNames(params, (names) => g.body(this.withLets(lets, body.nodes, isRaw), names));
  }

  private readsAny(expr: Expr, locals: Set<Local>): boolean {
    if (expr.type === 'call') return operandsOf(expr).some((operand) => this.readsAny(operand, locals));
    if (expr.type !== 'path' || expr.head.kind !== 'local') return false;
    return locals.has(expr.head) || (this.placement.inlined.has(expr.head) && this.readsAny(expr.head.init!, locals));
  }

  /** One {{#let}} binds as many variables as do not depend on each other. */
  private withLets(locals: readonly Local[], nodes: Node[], isRaw: boolean): G.Statement[] {
    if (!locals.length) return this.nodes(nodes, isRaw);
    const group = new Set<Local>();
    for (const local of locals) {
      if (this.readsAny(local.init!, group)) break;
      group.add(local);
    }
    const call = g.call(
      g.path('let'),
      [...group].map(({ init }) => this.expressions.expression(init!)),
    );
    const inside = (names: string[]) => g.body(this.withLets(locals.slice(group.size), nodes, isRaw), names);
    return [
      g.block(
        call,
        this.nested(() => this.expressions.withNames([...group], inside)),
      ),
    ];
  }

  private nodes(nodes: readonly Node[], isRaw: boolean): G.Statement[] {
    const statements: G.Statement[] = [];
    let text = '';
    // Neighbouring texts are escaped as one: "{" and "{" would make a mustache.
    const flush = () => {
      if (text) statements.push(isRaw ? this.expressions.mustache(literal(text)) : g.text(escapeText(text)));
      text = '';
    };
    for (const node of nodes) {
      if ('text' in node) this.setting.count(node.text);
      if (node.type === 'text') {
        text += node.text;
      } else {
        flush();
        statements.push(this.statement(node, isRaw));
        this.setting.printed?.(node, statements.at(-1)!);
      }
    }
    flush();
    return statements;
  }

  private statement(node: Exclude<Node, { type: 'text' }>, isRaw: boolean): G.Statement {
    switch (node.type) {
      case 'comment':
        return g.comment(escapeComment(node.text));
      case 'append':
        return this.expressions.mustache(node.value, node.isHtml, true);
      case 'yield': {
        const params = node.params.map((param) => this.expressions.expression(param));
        return g.mustache(
          g.call(g.path('yield'), params, node.block === 'default' ? [] : [['to', g.literal(node.block)]]),
        );
      }
      case 'block':
        return this.nested(() => this.block(node, isRaw));
      case 'element':
        return this.nested(() => this.element(node));
    }
  }

  private block(node: Block, isRaw: boolean): G.BlockStatement {
    const { keyword, subject, named, body, inverse } = node;
    const test = this.expressions.resolve(subject);
    const opposite = keyword === 'if' ? this.expressions.negated(subject) : undefined;
    if (opposite) return this.block({ ...node, subject: opposite, body: inverse ?? branch([]), inverse: body }, isRaw);
    if (inverse && !body.nodes.length && test.type === 'call' && calleeName(test) === 'jsx-not') {
      return this.block(
        { ...node, subject: runtime('jsx-truthy', test.params), body: inverse, inverse: undefined },
        isRaw,
      );
    }
    const call = this.expressions.call({
      type: 'call',
      callee: { type: 'path', head: { kind: 'keyword', name: keyword }, tail: [] },
      params: [subject],
      named,
    });
    const program = this.body(body, isRaw);
    const otherwise = inverse && this.body(inverse, isRaw);
    if (keyword === 'if' && otherwise && !program.body.length)
      return g.block({ ...call, path: g.path('unless') }, otherwise);
    const [only, second] = otherwise?.body ?? [];
    if (only?.type === 'BlockStatement' && !second && (only.path as G.PathExpression).original === 'if')
      otherwise!.chained = true;
    return g.block(call, program, otherwise);
  }

  private element({ tag, attributes, modifiers, children, blocks }: Element): G.ElementNode {
    const { expressions } = this;
    const name = typeof tag === 'string' ? tag : expressions.pathText(tag);
    this.setting.count(name);
    const printedAttributes = attributes.map(({ name, value }) => {
      this.setting.count(name);
      const printed = value ? expressions.attributeValue(name, value) : g.text('');
      // A bare `as` would be read as the start of block parameters.
      return g.attribute(
        name,
        name === 'as' && printed.type === 'TextNode' && !printed.chars ? expressions.mustache(literal('')) : printed,
      );
    });
    const printedModifiers = modifiers.map((modifier) => g.modifier(expressions.call(modifier)));
    const finish = (content: G.Block, selfClosing: boolean) =>
      g.element(name, printedAttributes, printedModifiers, content, selfClosing);

    if (typeof tag === 'string' && isElementName(tag))
      return finish(g.body(this.nodes(children, RAW_TEXT_ELEMENTS.has(tag))), isVoidTag(tag));
    const [first, second] = blocks;
    if (!first) return finish(g.body([]), true);
    if (!second && first[0] === 'default') return finish(this.body(first[1]), false);
    return finish(g.body(blocks.map(([block, body]) => g.element(`:${block}`, [], [], this.body(body)))), false);
  }
}
