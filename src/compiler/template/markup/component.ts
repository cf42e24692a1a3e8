// Invoking a component: which props are arguments, attributes, modifiers and blocks.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { ARGUMENT_PREFIX, BLOCK_PREFIX, withoutPrefix } from '../../shared/handlebars-names';
import { type Element, emptyElement, hasBlock, ifBlock, literal, type Node, runtime } from '../../shared/ir';
import { argumentFor, isArgumentName, isBlockName, isSegment } from '../../shared/names';
import type { Context } from '../context';
import { attributeValue } from '../dom/attribute-value';
import { checkResolved } from '../expressions/globals';
import { forOldEmber, needsCurrying, tagOf } from '../handlebars/curly';
import { holdsMarkup } from '../holds-markup';
import { inline } from '../inline';
import { lower } from '../lower';
import { render } from '../render';
import { share } from '../share';
import { NAMED_BLOCKS_VERSION } from '../slots';
import type { Closure, Value } from '../values';
import { expressionOf } from '../../shared/markup/jsx-attributes';
import { entriesOf, type Entry, type Prop, SPLATTRIBUTES } from './attributes';
import { blockParamsOf, contentBlock, forwardingBlock, functionBlock } from './blocks';
import { childrenOf, renderAll, withoutComments } from './children';
import { modifier } from './modifiers';

function propsOf(entries: Entry[], cx: Context): Prop[] {
  const spread = entries.find(({ name }) => name === undefined);
  if (spread) throw cx.unit.file.error('component-spread', spread.node);
  return entries as Prop[];
}

function addArgument(element: Element, { name, value, node }: Prop, cx: Context): void {
  // Only a JSX component knows the prefix that carries a name which Ember reserves.
  const isValid = typeof element.tag === 'string' ? isArgumentName(name) : isSegment(argumentFor(name));
  if (!isValid) throw cx.unit.file.error('invalid-name', node, name, 'an argument');
  element.attributes.push({ name: `@${argumentFor(name)}`, value: lower(value, cx, 'argument') });
}

function addBlock(element: Element, { name, node }: Prop, value: Closure, cx: Context): void {
  if (name !== 'else') cx.unit.file.requireEmber(NAMED_BLOCKS_VERSION, node, 'A function that returns JSX, as a prop,');
  element.blocks.push([name, functionBlock(value, node, cx)]);
}

function addNamedBlock(element: Element, prop: Prop, value: Closure, cx: Context): void {
  const { name } = prop;
  addBlock(element, prop, value, cx);
  // The stand-in makes the prop look present, and fails loudly if it is passed on and called.
  if (name !== 'else')
    element.attributes.push({ name: `@${argumentFor(name)}`, value: runtime('jsx-block', [literal(name)]) });
}

const isStyleLiteral = ({ name, node }: Prop): boolean =>
  name === 'style' && node.type === 'JSXAttribute' && expressionOf(node)?.type === 'ObjectExpression';

function addProp(element: Element, prop: Prop, isDeclared: boolean, cx: Context): void {
  const { name, value } = prop;
  const [argument, block] = [ARGUMENT_PREFIX, BLOCK_PREFIX].map((prefix) => withoutPrefix(name, prefix));
  if (name === SPLATTRIBUTES) {
    element.attributes.push({ name });
  } else if (argument) {
    addArgument(element, { ...prop, name: argument }, cx);
  } else if (block) {
    if (block !== 'else' && !isBlockName(block)) throw cx.unit.file.error('invalid-name', prop.node, block, 'a block');
    if (value.kind !== 'closure') needsJavaScript(prop.node, 'A block that is not written as a function');
    addBlock(element, { ...prop, name: block }, value, cx);
  } else if (name.startsWith('mod-')) {
    element.modifiers.push(modifier(prop, cx));
  } else if (name.startsWith('attr-')) {
    if (!/^attr-[a-z_]/i.test(name)) throw cx.unit.file.error('invalid-name', prop.node, name, 'an attribute');
    element.attributes.push({ name: name.slice('attr-'.length), value: lower(value, cx) });
  } else if (/^(class$|data-|aria-)/.test(name)) {
    const shared = share(value, cx);
    const text = attributeValue(name, shared, cx);
    if (text) element.attributes.push({ name, value: text });
    // A component written as in React reads these from its props.
    if (isDeclared && !/^(class$|data-test-)/.test(name)) addArgument(element, { ...prop, value: shared }, cx);
  } else if (isStyleLiteral(prop)) {
    const shared = share(value, cx, 'styles');
    addArgument(element, { ...prop, value: shared }, cx);
    element.modifiers.push(runtime('jsx-props', [], [['style', lower(shared, cx)]]));
  } else if (
    value.kind === 'closure' &&
    holdsMarkup(value) &&
    (name === 'else' || isBlockName(name)) &&
    !/^on[A-Z]/.test(name)
  ) {
    addNamedBlock(element, prop, value, cx);
  } else {
    addArgument(element, prop, cx);
  }
}

export function component(callee: Value, node: t.JSXElement, cx: Context): Node[] {
  const isByName = callee.kind === 'builtin';
  if (isByName) checkResolved('component', callee.name, callee.node, cx);
  // A conversion turns an import into a name, and must keep its meaning.
  const isImported =
    isByName &&
    !!cx.scope.outer.find(cx.unit.file.textOf(callee.node)) &&
    !/^(link-to|input|textarea)$/.test(callee.name);
  const params = blockParamsOf(node, cx);
  const all = propsOf(entriesOf(node, cx, params?.attribute), cx);
  const props = all.filter((prop) => !needsCurrying(prop));
  const tag = tagOf(callee, all.filter(needsCurrying), cx);
  const childrenProp = props.find(({ name }) => name === 'children');
  const invocation = () => {
    const element = emptyElement(tag, node);
    for (const prop of props) if (prop !== childrenProp) addProp(element, prop, !isByName || isImported, cx);
    return element;
  };

  const element = invocation();
  const { body, content } = contentBlock(node, params?.names ?? [], childrenProp?.value, cx);
  if (!content.length) return [...body.nodes, forOldEmber(element, cx)];
  if (content.length === 1 && content[0]!.kind === 'children' && !content[0]!.block && isImported) {
    // The callee must see whether we got children, and be able to call them.
    element.blocks.push(['default', forwardingBlock(node, cx)]);
    return [ifBlock(hasBlock('default'), [forOldEmber(element, cx)], [forOldEmber(invocation(), cx)])];
  }
  element.blocks.push(['default', body]);
  return [forOldEmber(element, cx)];
}

/** A component declared inside another has no life of its own: its JSX is cast in place. */
export function inlineComponent(callee: Closure, node: t.JSXElement, cx: Context): Node[] {
  const props = propsOf(entriesOf(node, cx), cx);
  const unsupported = props.find(({ name }) => name.startsWith('...') || /^(mod|attr)-/.test(name));
  if (unsupported) needsJavaScript(unsupported.node, `\`${unsupported.name}\` on an inner component`);
  const fields = new Map(props.map(({ name, value }) => [name, value]));
  const children = childrenOf(node, cx);
  const items = withoutComments(children);
  if (items.length)
    fields.set('children', items.length === 1 ? items[0]! : { kind: 'list', node, items, hasMarkup: true });
  const comments = renderAll(
    children.filter((child) => !items.includes(child)),
    cx,
  );
  return [...comments, ...render(inline(callee, [{ kind: 'struct', node, fields }], node, cx), cx)];
}
