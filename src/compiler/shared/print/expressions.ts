// Expressions as Glimmer nodes, with their variables named.
import type { ASTv1 as G } from '@glimmer/syntax';
import {
  calleeName,
  type Expr,
  type FreeName,
  type Head,
  type Invocation,
  keyword,
  type Local,
  type Node,
  type Path,
  runtime,
  literal,
} from '../ir';
import { isSegment, KEYWORDS } from '../names';
import { encode, escapeAttribute, isQuotable } from './escape';
import * as g from './glimmer';
import type { Placement } from './placement';

export interface Setting {
  /** Hears of each piece of text that is printed. */
  count(text: string): void;
  /** How a name from outside the template is spelt in it. */
  spell(name: FreeName): string;
  /** Whether `{{(helper)}}` parses. */
  hasBareInvocation: boolean;
  /** Hears of the Glimmer node that is made for each path and statement. */
  printed?(source: Path | Node, node: G.Node): void;
}

export class ExpressionPrinter {
  private readonly names = new Map<Local, string>();
  private readonly taken = new Set<string>();
  /** What `asTest` has made, so that each link of a chain is looked at once. */
  private readonly tests = new Set<Expr>();

  constructor(
    private readonly placement: Placement,
    private readonly setting: Setting,
  ) {}

  /** Names block parameters for as long as `print` runs. */
  withNames<T>(locals: readonly Local[], print: (names: string[]) => T): T {
    const names = locals.map((local) => {
      // In a module, this addon's helpers have such names.
      const base = /^(?!jsx[A-Z])[A-Za-z]/.test(local.hint) && isSegment(local.hint) ? local.hint : 'value';
      let name = base;
      for (let n = 2; this.taken.has(name) || KEYWORDS.has(name) || this.placement.freeNames.has(name); n++)
        name = `${base}${n}`;
      this.taken.add(name);
      this.names.set(local, name);
      return name;
    });
    const printed = print(names);
    for (const name of names) this.taken.delete(name);
    return printed;
  }

  /** Replaces what is written in place. */
  resolve(expr: Expr): Expr {
    if (expr.type === 'literal') {
      const { value } = expr;
      if (typeof value === 'string') this.setting.count(value);
      return typeof value === 'string' && !isQuotable(value) ? runtime('jsx-decode', [literal(encode(value))]) : expr;
    }
    if (expr.type === 'call' && expr.place) {
      const term = runtime('jsx-term', [literal(calleeName(expr)!.slice('jsx-'.length)), ...expr.params]);
      return runtime('jsx-at', [literal(expr.place), term]);
    }
    if (expr.type !== 'path' || expr.head.kind !== 'local' || !this.placement.inlined.has(expr.head)) return expr;
    const init = expr.head.init!;
    return this.resolve(init.type === 'path' ? { ...init, tail: [...init.tail, ...expr.tail] } : init);
  }

  private headText(head: Head): string {
    if (head.kind === 'local') return this.names.get(head)!;
    if (head.kind === 'this') return 'this';
    return head.kind === 'argument' ? `@${head.name}` : this.setting.spell(head);
  }

  private textOf({ head, tail }: Path): string {
    const text = tail.length ? `${this.headText(head)}.${tail.join('.')}` : this.headText(head);
    this.setting.count(text);
    return text;
  }

  private path(source: Path): G.PathExpression {
    const node = g.path(this.textOf(source));
    this.setting.printed?.(source, node);
    return node;
  }

  pathText(path: Path): string {
    return this.textOf(this.resolve(path) as Path);
  }

  /** The `a` of `(if a true false)`, which is how `truthy(a)` makes a boolean. */
  private madeBoolean(written: Expr): Expr | undefined {
    const expr = this.resolve(written);
    const [test, then, otherwise] = expr.type === 'call' && calleeName(expr) === 'if' ? expr.params : [];
    const is = (side: Expr | undefined, value: boolean) => side?.type === 'literal' && side.value === value;
    return is(then, true) && is(otherwise, false) ? test : undefined;
  }

  /** The `truthy(a)` of `!truthy(a)`. */
  negated(written: Expr): Expr | undefined {
    const expr = this.resolve(written);
    const [operand] = expr.type === 'call' && calleeName(expr) === 'jsx-not' ? expr.params : [];
    return operand && this.madeBoolean(operand) && operand;
  }

  /** Where Ember tests a value itself, it needs no boolean. */
  private asTest(written: Expr): Expr {
    if (this.tests.has(written)) return written;
    const inner = this.madeBoolean(written);
    if (inner) return this.asTest(inner);
    const expr = this.resolve(written);
    if (expr.type !== 'call' || calleeName(expr) !== 'if') return written;
    const test = { ...expr, params: expr.params.map((param) => this.asTest(param)) };
    this.tests.add(test);
    return test;
  }

  call(written: Invocation): g.Call {
    const { callee, named } = written;
    const isChoice = calleeName(written) === 'if';
    const opposite = isChoice && written.params.length > 1 ? this.negated(written.params[0]!) : undefined;
    if (opposite) return this.call(keyword('unless', [this.asTest(opposite), ...written.params.slice(1)]));
    const params = isChoice ? written.params.with(0, this.asTest(written.params[0]!)) : written.params;
    const hash = named.map(([key, value]): [string, G.Expression] => [key, this.expression(value)]);
    return g.call(
      this.path(this.resolve(callee) as Path),
      params.map((param) => this.expression(param)),
      hash,
    );
  }

  private resolved(expr: Expr): G.Expression {
    if (expr.type === 'literal') return g.literal(expr.value);
    return expr.type === 'path' ? this.path(expr) : g.subExpression(this.call(expr));
  }

  expression(expr: Expr): G.Expression {
    return this.resolved(this.resolve(expr));
  }

  mustache(written: Expr, isHtml = false, isContent = false): G.MustacheStatement {
    const expr = this.resolve(written);
    if (expr.type !== 'call') return g.mustache(g.call(this.resolved(expr)), isHtml);
    if (expr.params.length || expr.named.length) return g.mustache(this.call(expr), isHtml);
    // Without arguments, `{{now}}` would name the helper, or a component, and not call it.
    // Between tags, Ember shows nothing for `{{(now)}}` if it has to look the name up.
    const isBare = this.setting.hasBareInvocation && !(isContent && expr.callee.head.kind === 'resolved');
    return g.mustache(isBare ? g.call(this.resolved(expr)) : this.call(keyword('if', [literal(true), expr])), isHtml);
  }

  attributeValue(name: string, written: Expr): G.AttrValue {
    const textOf = (expr: Expr) => {
      if (expr.type !== 'literal' || typeof expr.value !== 'string') return undefined;
      this.setting.count(expr.value);
      return g.text(escapeAttribute(expr.value));
    };
    const text = textOf(written);
    if (text) return text;
    const expr = this.resolve(written);
    // A quoted `style` makes Ember warn, even when it is safe.
    if (expr.type !== 'call' || calleeName(expr) !== 'concat' || name === 'style') return this.mustache(written);
    const parts = expr.params.flatMap((part) => {
      const inner = this.resolve(part);
      return inner.type === 'call' && calleeName(inner) === 'concat' ? inner.params : [part];
    });
    return g.concat(parts.map((part) => textOf(part) ?? this.mustache(part)));
  }
}
