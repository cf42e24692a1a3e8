// The attributes of a JSX tag, as values, in source order.
import type * as t from '@babel/types';
import { HANDLER_PROP } from '../../../../addon/-private/dom/events/names';
import { attributeName, commaSeparated, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import { isElementName, type Jsx } from '../../shared/parse/nodes';
import type { Context } from '../context';
import { evaluate } from '../expressions/evaluate';
import { identifiedBy } from '../handlebars/rows';
import { constant, constantOf, type Value } from '../values';
import { withArrowsBound } from './arrow-handler';
import { variantProps } from './variants';

export interface Prop {
  name: string;
  value: Value;
  node: t.Node;
}

/** A spread whose keys are known only at run time. */
export interface Spread {
  name?: undefined;
  value: Value;
  node: t.Node;
}

export type Entry = Prop | Spread;

/** The name under which a bare `attributes` travels: no prop can have it. */
export const SPLATTRIBUTES = '...attributes';
/** The same, for `{...positional(a, b)}`. */
export const POSITIONAL = '...positional';

export function keyOf(node: Jsx, cx: Context): Value | undefined {
  const attribute = findAttribute(node, 'key');
  const expression = attribute && expressionOf(attribute);
  const key = expression && identifiedBy(evaluate(expression, cx), cx);
  // A fixed key tells no two renders apart.
  return key && !constantOf(key) ? key : undefined;
}

function written(node: t.JSXAttribute, cx: Context): Prop {
  const name = attributeName(node);
  const expression = expressionOf(node);
  if (name.startsWith('mod-')) {
    const items = expression ? commaSeparated(expression).map((part) => evaluate(part, cx)) : [];
    return { name, node, value: { kind: 'list', node, items } };
  }
  if (expression && cx.unit.file.options.plain && HANDLER_PROP.test(name))
    return { name, node, value: withArrowsBound(evaluate(expression, cx), cx) };
  if (expression) return { name, node, value: evaluate(expression, cx) };
  return { name: name === 'attributes' ? SPLATTRIBUTES : name, node, value: constant(true) };
}

function spread(node: t.JSXSpreadAttribute, isComponent: boolean, cx: Context): Entry[] {
  const { file } = cx.unit;
  const value = evaluate(node.argument, cx);
  if (value.kind === 'deferred' && value.modifier) return [{ name: 'mod-', value, node }];
  if (value.kind === 'deferred' && value.positional && isComponent) return [{ name: POSITIONAL, value, node }];
  if (value.kind !== 'struct') return [{ value, node }];
  return [...value.fields].map(([name, field]) => {
    if (name === 'key') throw file.error('unsupported-key', node);
    if (!/^(?!mod-)[\p{L}_$][\p{L}\p{N}_$:.-]*$/u.test(name))
      throw file.error('invalid-name', node, name, 'an attribute');
    return { name, value: field, node };
  });
}

/** `skip` is an attribute that is not a value, such as `as={item}`. */
export function entriesOf(node: t.JSXElement, cx: Context, skip?: t.Node): Entry[] {
  if (cx.variants?.node === node) return variantProps(cx.variants.choice, cx);
  const entries: Entry[] = [];
  const { name: tag } = node.openingElement;
  const isComponent = tag.type !== 'JSXIdentifier' || !isElementName(tag.name);
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') entries.push(...spread(attribute, isComponent, cx));
    else if (attribute !== skip && attributeName(attribute) !== 'key') entries.push(written(attribute, cx));
  }
  // As in an object, the last of two equal names wins. A modifier may be applied twice.
  const last = new Map(entries.map((entry) => [entry.name, entry]));
  return last.size === entries.length
    ? entries
    : entries.filter((entry) => !entry.name || entry.name.startsWith('mod-') || last.get(entry.name) === entry);
}
