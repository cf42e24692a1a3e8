// The names that a template uses, found before any JavaScript name is chosen, so that the user's own come first.
import { type ASTv1 as G, traverse } from '@glimmer/syntax';
import { yieldedName } from '../shared/handlebars-names';
import { namedArgument, stringOf, wordOf } from './syntax';

export interface Survey {
  arguments: Set<string>;
  blockParams: Set<string>;
  /** For each block that is yielded to, the most values that it gets. */
  yields: Map<string, number>;
  /** The elements within an <svg>. */
  inSvg: Set<G.Node>;
}

/** The argument that a path reads: `@a`, `this.args.a`, or the `attrs.a` of old Embers. */
export function argumentIn({ head, tail }: G.PathExpression): string | undefined {
  if (head.type === 'AtHead') return head.name.slice(1);
  if (head.type === 'VarHead') return head.name === 'attrs' ? tail[0] : undefined;
  return tail[0] === 'args' || tail[0] === 'attrs' ? tail[1] : undefined;
}

export function survey(template: G.Template): Survey {
  const found: Survey = { arguments: new Set(), blockParams: new Set(), yields: new Map(), inSvg: new Set() };
  const notePath = (path: G.PathExpression) => {
    const name = argumentIn(path);
    if (name) found.arguments.add(name);
  };
  const noteParams = ({ blockParams }: G.Block | G.ElementNode) =>
    blockParams.forEach((name) => found.blockParams.add(name));
  traverse(template, {
    PathExpression: notePath,
    Block: noteParams,
    ElementNode(node) {
      noteParams(node);
      notePath(node.path);
      if (node.tag === 'svg') traverse(node, { ElementNode: (inner) => void found.inSvg.add(inner) });
    },
    MustacheStatement(node) {
      if (wordOf(node.path) !== 'yield') return;
      const block = yieldedName(stringOf(namedArgument(node, 'to')) ?? 'default');
      found.yields.set(block, Math.max(node.params.length, found.yields.get(block) ?? 0));
    },
  });
  return found;
}
