// One pass over an exact template, which leaves what a person would have written.
import type { Compilation } from '../shared/compilation';
import { type Block, type Body, calleeName, type Expr, type Node, type Template } from '../shared/ir';
import { isSame } from '../shared/ir-walk';
import { conditional, only } from './branches';
import { plainElement } from './elements';
import { Expressions } from './expressions';
import { Lists } from './lists';
import { withNote } from './notes';

/** Comments for tools that do not read Handlebars. */
const PRAGMA = /^[\s*]*(eslint|prettier-ignore|@ts-|@jsx)/;

class Simplifier {
  private readonly expressions: Expressions;
  private readonly lists: Lists;
  /** The tests of the branches around the current place. JSX that was held in a variable often repeats them. */
  private readonly known: [test: Expr, holds: boolean][] = [];

  constructor(template: Template, file: Compilation) {
    this.expressions = new Expressions(file);
    this.lists = new Lists(template, this.expressions);
  }

  /** In place, because variables know their body by its identity. */
  body(body: Body): void {
    body.nodes = this.nodes(body.nodes);
  }

  private nodes(nodes: readonly Node[]): Node[] {
    return nodes.flatMap((node) => this.node(node));
  }

  private node(node: Node): Node[] {
    switch (node.type) {
      case 'text':
        return [node];
      case 'comment':
        return PRAGMA.test(node.text) ? [] : [{ ...node, text: ` ${node.text.replace(/^\*/, '').trim()} ` }];
      case 'append':
        return [{ ...node, value: this.expressions.value(node.value) }];
      case 'yield':
        return [{ ...node, params: node.params.map((param) => this.expressions.value(param)) }];
      case 'element':
        for (const [, body] of node.blocks) this.body(body);
        return [plainElement({ ...node, children: this.nodes(node.children) }, this.expressions)];
      case 'block':
        return node.keyword === 'if' ? this.branches(node) : this.block(node);
    }
  }

  private block(node: Block): Node[] {
    // The cast names a result only so that Ember would render it if it were a component.
    if (node.keyword === 'let' && !node.body.params[0]?.isKept)
      return this.node({ type: 'append', value: node.subject });
    const block =
      node.keyword === 'each' ? this.lists.head(node) : { ...node, subject: this.expressions.value(node.subject) };
    this.body(block.body);
    if (block.inverse) this.body(block.inverse);
    return [{ ...block, named: block.named.map(([name, value]) => [name, this.expressions.value(value)]) }];
  }

  private branch(test: Expr, holds: boolean, body: Body | undefined): Node[] {
    this.known.push([test, holds]);
    const nodes = this.nodes(body?.nodes ?? []);
    this.known.pop();
    return nodes;
  }

  private branches(node: Block): Node[] {
    const forwarder = withForwardedBlock(node);
    if (forwarder) return this.node(forwarder);
    const test = this.expressions.test(node.subject);
    const [, holds] = this.known.find(([other]) => isSame(other, test)) ?? [];
    if (holds !== undefined) return this.nodes((holds ? node.body : node.inverse)?.nodes ?? []);
    return conditional(test, this.branch(test, true, node.body), this.branch(test, false, node.inverse));
  }
}

/** `<Card>{children}</Card>` is cast twice, with a block and without. A person writes `<Card>{{yield}}</Card>`. */
function withForwardedBlock({ subject, body, inverse }: Block): Node | undefined {
  const [element, twin] = [only(body.nodes), only(inverse?.nodes ?? [])];
  if (calleeName(subject) !== 'has-block' || element?.type !== 'element' || twin?.type !== 'element') return undefined;
  const block = element.blocks.find(([name]) => name === 'default')?.[1];
  const forwarded = block && only(block.nodes);
  if (element.origin !== twin.origin || !block || forwarded?.type !== 'yield') return undefined;
  block.nodes = [withNote({ ...forwarded, params: [] }, 'forwarded-block')];
  return element;
}

export function simplify(template: Template, file: Compilation): void {
  new Simplifier(template, file).body(template.body);
}
