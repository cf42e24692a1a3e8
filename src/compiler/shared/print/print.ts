import { type ASTv1 as G, print } from '@glimmer/syntax';
import type { Compilation } from '../compilation';
import type { FreeName, Template } from '../ir';
import { entity } from './escape';
import * as g from './glimmer';
import { Layout } from './layout';
import { StatementPrinter } from './statements';

/** Handlebars strips blank text between a block and an end of the file, and editors trim it. */
export function protectEdges(statements: G.Statement[]): void {
  const [first, last] = [statements[0], statements.at(-1)];
  if (first?.type === 'TextNode') first.chars = first.chars.replace(/^\s/, entity);
  if (last?.type === 'TextNode') last.chars = last.chars.replace(/\s$/, entity);
}

export function printTemplate(template: Template, file: Compilation, spell: (name: FreeName) => string): string {
  const printer = new StatementPrinter(template, {
    spell,
    count: (text) => file.grow(text.length),
    hasBareInvocation: file.hasEmber('3.25'),
  });
  const statements = printer.body(template.body).body;
  protectEdges(statements);
  const layout = file.options.readable ? new Layout() : undefined;
  return layout
    ? layout.print(g.template(layout.arrange(statements, undefined)))
    : print(g.template(statements), { entityEncoding: 'raw' });
}
