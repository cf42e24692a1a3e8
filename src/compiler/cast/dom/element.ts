// An HTML, SVG or custom element, by React's conventions.
import type * as t from '@babel/types';
import { isVoidTag } from '@glimmer/syntax';
import { attributeName, isBooleanAttribute } from '../../../../addon/-private/dom/attributes';
import { HANDLER_PROP } from '../../../../addon/-private/dom/events';
import { HTML_ELEMENTS } from '../../elements';
import { type Element, type Expr, literal, type Node, runtime } from '../../ir';
import { type Visitor, walkNodes } from '../../ir-walk';
import type { Context } from '../context';
import { property } from '../expressions/members';
import { lower } from '../lower';
import { entriesOf, type Prop, SPLATTRIBUTES } from '../markup/attributes';
import { childrenOf, renderAll, withoutComments } from '../markup/children';
import { modifier } from '../markup/modifiers';
import { constant, constantOf, isOnly, NULLISH, STRING, stringOf, type Value } from '../values';
import { attributeValue } from './attribute-value';
import { eventModifier } from './events';
import { applySpreads } from './spreads';
import { staticStyle } from './style';

/** Ember would set these as properties, which do not keep the text that React gives the attribute. */
const LOSSY_PROPERTY = /^(width|height|size|translate|autocorrect|draggable|spellcheck)$/i;
const DEPENDS_ON_TAG = /^(value|checked|default(Value|Checked)|onChange(Capture)?)$/;

class ElementBuilder {
  readonly element: Element;
  /** What an attribute in a template cannot carry. */
  readonly atRunTime: [string, Expr][] = [];
  /** Content that a prop gives. */
  content?: { prop: Prop; nodes: Node[] };

  constructor(
    private readonly tag: string | undefined,
    private readonly props: Prop[],
    origin: t.Node,
    private readonly cx: Context,
  ) {
    this.element = { type: 'element', tag: tag ?? '', attributes: [], modifiers: [], children: [], blocks: [], origin };
  }

  textOf(name: string): string | undefined {
    const prop = this.props.find((found) => found.name === name);
    return prop && stringOf(prop.value);
  }

  add(prop: Prop): void {
    const { element, cx, tag } = this;
    const { name, value } = prop;
    if (name === SPLATTRIBUTES) element.attributes.push({ name });
    else if (name.startsWith('mod-')) element.modifiers.push(modifier(prop, cx));
    else if (/^attr-[a-z_]/i.test(name)) this.set(name.slice('attr-'.length), lower(value, cx));
    else if (name === 'ref' || name === 'autoFocus' || (!tag && DEPENDS_ON_TAG.test(name))) this.defer(prop);
    else if (HANDLER_PROP.test(name))
      element.modifiers.push(...eventModifier(prop, tag ?? '', this.textOf('type'), cx));
    else if (/^on[a-z]/.test(name)) this.set(name, lower(value, cx));
    else if (name === 'style') this.addStyle(prop);
    else if (name === 'dangerouslySetInnerHTML') this.addHtml(prop);
    else if (/^(value|defaultValue|defaultChecked)$/.test(name) && /^(input|textarea|select)$/.test(tag!))
      this.addFormValue(prop);
    else if (!/^(children$|default(Value|Checked)$|suppress[A-Z])/.test(name)) this.addAttribute(prop);
  }

  /** Beside a modifier or `...attributes`, older Embers set even a fixed attribute as a property. */
  protectFixedAttributes(): void {
    const { element, atRunTime } = this;
    element.attributes = element.attributes.flatMap(({ name, value }) => {
      if (value?.type !== 'literal') return { name, value };
      if (isBooleanAttribute(name) && value.value === '') return { name, value: literal(true) };
      if (!LOSSY_PROPERTY.test(name) || !HTML_ELEMENTS.has(this.tag!)) return { name, value };
      atRunTime.push([name, value]);
      return [];
    });
  }

  private set(name: string, value: Expr | undefined): void {
    const { attributes } = this.element;
    // `class` and `className` are one attribute.
    const earlier = attributes.findIndex((attribute) => attribute.name === name);
    if (earlier >= 0) attributes.splice(earlier, 1);
    if (value) attributes.push({ name, value });
  }

  private defer({ name, value }: Prop): void {
    if (!isOnly(value, NULLISH)) this.atRunTime.push([name, lower(value, this.cx)]);
  }

  private addAttribute(prop: Prop): void {
    const { tag, cx } = this;
    const { value } = prop;
    // A custom element takes objects as properties, in Ember as in React.
    if (tag?.includes('-') && !/^(className$|class$|aria-|data-)/.test(prop.name))
      return this.set(prop.name, lower(value, cx));
    const isHtml = !!tag && HTML_ELEMENTS.has(tag);
    if ((isHtml || !tag) && LOSSY_PROPERTY.test(prop.name) && !constantOf(value)) return this.defer(prop);
    const name = isHtml ? attributeName(prop.name).toLowerCase() : attributeName(prop.name);
    this.set(name, attributeValue(name, value, cx, tag));
  }

  private addStyle(prop: Prop): void {
    const text = stringOf(prop.value) ?? staticStyle(prop.value);
    if (text !== undefined) return this.set('style', text ? literal(text) : undefined);
    if (isOnly(prop.value, STRING))
      throw this.cx.unit.file.error('invalid-usage', prop.node, 'style', 'an object: `style={{ width }}`');
    this.defer(prop);
  }

  private addHtml(prop: Prop): void {
    if (isOnly(prop.value, NULLISH)) return;
    const html = lower(property(prop.value, '__html', prop.node, this.cx), this.cx);
    // Old Embers print a literal in triple curlies as text.
    const value = html.type === 'literal' && html.value != null ? runtime('jsx-concat', [html]) : html;
    this.content = { prop, nodes: [{ type: 'append', value, isHtml: true }] };
  }

  private addFormValue(prop: Prop): void {
    const { tag, cx } = this;
    const { name, value } = prop;
    const known = constantOf(value);
    if (tag === 'select' || (name !== 'value' && !known)) return this.defer(prop);
    // Ember would turn a typed "1.0" back into "1".
    const mayBeNumber =
      this.props.some((other) => other.name === 'type') && (this.textOf('type') ?? 'number') === 'number';
    if (!known && mayBeNumber) return this.defer(prop);
    if (name === 'defaultChecked') return this.addAttribute({ ...prop, name: 'checked' });
    if (name === 'defaultValue' && this.props.some((other) => other.name === 'value')) return;
    if (tag === 'input' || !known) return this.addAttribute({ ...prop, name: 'value' });
    this.content = { prop, nodes: renderAll([constant(String(known.value ?? ''))], cx) };
  }
}

function refuseTag(tag: string, builder: ElementBuilder, node: t.JSXElement, cx: Context): void {
  const { file } = cx.unit;
  if (!/^[a-z][\p{L}\p{N}_-]*$/u.test(tag)) throw file.error('invalid-tag', node.openingElement.name);
  // React never runs a script that it renders, and Ember would.
  if (tag === 'script' && !/json|^text\/(plain|template|html)$/.test(builder.textOf('type') ?? '')) {
    throw file.error('invalid-usage', node, '<script>', 'an `import`, or load the script in index.html');
  }
}

/** Ember's parser would read their tags as text. */
function refuseElementsIn({ tag, children }: Element, cx: Context): void {
  const visitor: Visitor = {
    expr: () => false,
    body: ({ nodes }) => walkNodes(nodes, visitor),
    node(node) {
      if (node.type === 'element')
        throw cx.unit.file.error('invalid-usage', node.origin, `<${tag}>`, 'only text in it');
    },
  };
  walkNodes(children, visitor);
}

/** `tag` is left out when it is known only at run time. */
export function domElement(tag: string | undefined, node: t.JSXElement, cx: Context): Element {
  const { file } = cx.unit;
  const { props, leftovers, children: spreadChildren } = applySpreads(entriesOf(node, cx), cx);
  const builder = new ElementBuilder(tag, props, node, cx);
  if (tag !== undefined) refuseTag(tag, builder, node, cx);
  // A range's value is clamped to the limits that it has at that moment.
  const value =
    tag === 'input' && builder.textOf('type') !== 'text' && props.some(({ name }) => /^(min|max|step|type)$/.test(name))
      ? props.find(({ name }) => name === 'value')
      : undefined;
  for (const prop of props) if (prop !== value) builder.add(prop);
  if (value) builder.add(value);

  const { element, atRunTime, content } = builder;
  const isDynamic = element.modifiers.length || atRunTime.length || element.attributes.some(({ value }) => !value);
  if ((isDynamic || leftovers.length) && !file.hasEmber('3.28')) builder.protectFixedAttributes();
  if (atRunTime.length || leftovers.length) element.modifiers.push(runtime('jsx-props', leftovers, atRunTime));

  const children: Value[] = childrenOf(node, cx);
  const isVoid = !!tag && isVoidTag(tag);
  if (!withoutComments(children).length) {
    const offered =
      props.find(({ name }) => name === 'children')?.value ??
      (isVoid || content || tag === 'textarea' ? undefined : spreadChildren);
    if (offered) children.push(offered);
  }
  const hasChildren = withoutComments(children).some((child) => !isOnly(child, NULLISH));
  if (hasChildren && (isVoid || content))
    throw file.error('invalid-children', node, isVoid ? `<${tag}>` : `An element with \`${content!.prop.name}\``);
  element.children = content?.nodes ?? (isVoid ? [] : renderAll(children, cx));
  if (tag && /^(title|style|script)$/.test(tag)) refuseElementsIn(element, cx);
  return element;
}
