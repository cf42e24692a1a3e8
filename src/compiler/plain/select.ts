// A <select>'s value, as `selected` on each option.
import { type Element, type Expr, literal, type Node, runtime } from '../shared/ir';
import { only } from './branches';
import { noted } from './notes';

/** Nothing, if an option could come from somewhere that cannot be seen. */
function optionsIn(nodes: readonly Node[]): Element[] | undefined {
  const found = nodes.map((node) => {
    if (node.type === 'text' || node.type === 'comment') return [];
    if (node.type === 'block') return optionsIn([...node.body.nodes, ...(node.inverse?.nodes ?? [])]);
    if (node.type !== 'element') return undefined;
    return node.tag === 'option' ? [node] : node.tag === 'optgroup' ? optionsIn(node.children) : undefined;
  });
  return found.every((options) => !!options) ? found.flat() : undefined;
}

function valueOf({ attributes, children }: Element): Expr | undefined {
  if (attributes.some(({ name, value }) => name === 'selected' || !value)) return undefined;
  const label = only(children);
  const shown =
    label?.type === 'text' ? literal(label.text.trim()) : label?.type === 'append' ? label.value : undefined;
  const value = attributes.find(({ name }) => name === 'value')?.value ?? shown;
  // `value={1}` has become text, which `eq` would not match with the number.
  return value?.type === 'literal' && /^(-?[\d.]+|true|false)$/.test(String(value.value)) ? undefined : value;
}

/** Whether it could be done. The options are changed only if so. */
export function selectOptions(select: Element, chosen: Expr): boolean {
  const options = select.attributes.some(({ name }) => name === 'multiple') ? undefined : optionsIn(select.children);
  const values = options?.map(valueOf);
  if (!options || !values?.every((value) => !!value)) return false;
  options.forEach(({ attributes }, index) => {
    attributes.push({ name: 'selected', value: noted(runtime('eq', [chosen, values[index]!]), 'selected') });
  });
  return true;
}
