import { isComponent, write } from '../../glimmer';
import { isElement, isList, isText } from '../../values';
import { Instance, type Leaf } from '../instance';

function contentOf(node: unknown): unknown {
  if (isText(node) || isComponent(node)) return node;
  // React shows nothing for a function or a symbol.
  if (typeof node !== 'object') return '';
  if ('toHTML' in node! || (node!.toString && node!.toString !== Object.prototype.toString) || 'nodeType' in node!)
    return node;
  const what = 'then' in node! ? 'A promise' : `An object with the keys {${Object.keys(node!).join(', ')}}`;
  throw new TypeError(`${what} cannot be rendered. Render one of its values, or use an array.`);
}

/** Text, or one of Ember's own values: a component, an `htmlSafe` string or a DOM node. */
export class ValueInstance extends Instance implements Leaf {
  content: unknown;

  adapt(node: unknown): Instance | undefined {
    // Ember 3.28 does not notice one component taking the place of another.
    const fits = node === this.node || isText(node) || !(isElement(node) || isList(node) || isComponent(node));
    return fits ? this : undefined;
  }

  protected render(node: unknown): void {
    write(this, 'content', contentOf(node));
  }

  override addLeaves(leaves: Leaf[]): void {
    leaves.push(this);
  }
}
