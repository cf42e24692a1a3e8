// Prints a template as a person would have written it, and says where that can differ.
import { type ASTv1 as G, preprocess, print, traverse } from '@glimmer/syntax';
import { isBooleanAttribute } from '../../../addon/-private/dom/attributes';
import type { Compilation } from '../shared/compilation';
import type { Node, Path, Template } from '../shared/ir';
import type { PlainResult } from '../shared/options';
import * as g from '../shared/print/glimmer';
import { protectEdges } from '../shared/print/print';
import { StatementPrinter } from '../shared/print/statements';
import { Flow } from './flow';
import { PlainLayout } from './layout';
import type { Noted, NoteKind } from './notes';
import { simplify } from './simplify';

/** The paths and elements, in an order that formatting does not change. A note names its place by an index here. */
function placesIn(template: G.Template): (G.PathExpression | G.ElementNode)[] {
  const places: (G.PathExpression | G.ElementNode)[] = [];
  traverse(template, {
    PathExpression: (node) => void places.push(node),
    ElementNode: (node) => void places.push(node),
  });
  return places;
}

/** The line and the name of each place, in the text as it was finally formatted. */
export function locatePlaces(code: string): { line: number; name: string }[] {
  return placesIn(preprocess(code, { mode: 'codemod' })).map((node) => ({
    line: node.loc.startPosition.line,
    name: node.type === 'ElementNode' ? `<${node.tag}>` : node.original,
  }));
}

/** Glimmer's printer would leave `alt=""` as `alt`. */
function emptyAttribute(node: G.Node): string | undefined {
  if (node.type !== 'AttrNode' || node.value.type !== 'TextNode' || node.value.chars) return undefined;
  return node.name === '...attributes' || isBooleanAttribute(node.name) ? undefined : `${node.name}=""`;
}

export function printPlain(template: Template, file: Compilation): { code: string; plain: PlainResult } {
  simplify(template, file);
  const sources = new Map<G.Node, Path | Node>();
  const notes = new Map<G.Node, Set<NoteKind>>();
  const helpers = new Set<string>();
  const note = (node: G.Node, kinds: readonly NoteKind[] = []) => {
    const place = node.type === 'MustacheStatement' || node.type === 'BlockStatement' ? node.path : node;
    notes.set(place, new Set([...(notes.get(place) ?? []), ...kinds]));
  };
  const printer = new StatementPrinter(template, {
    spell({ kind, name }) {
      if (kind !== 'keyword') helpers.add(name);
      return name;
    },
    count: (text) => file.grow(text.length),
    hasBareInvocation: file.hasEmber('3.25'),
    printed(source, node) {
      sources.set(node, source);
      note(node, (source as Noted).notes);
    },
  });
  const statements = printer.body(template.body).body;
  protectEdges(statements);

  const flow = new Flow((element, end) => {
    const source = sources.get(element);
    return source?.type === 'element' ? source.origin.loc?.[end].line : undefined;
  });
  const root = g.template(new PlainLayout(flow, (node) => note(node, ['space'])).root(statements));
  const placed = placesIn(root).flatMap((node, place) => [...(notes.get(node) ?? [])].map((kind) => ({ kind, place })));
  return {
    code: print(root, { entityEncoding: 'raw', override: emptyAttribute }),
    plain: { notes: placed, helpers: [...helpers].sort() },
  };
}
