// An HTML, SVG or custom element, by React's conventions.
import type * as t from '@babel/types';
import { isVoidTag } from '@glimmer/syntax';
import { isBooleanAttribute } from '../../../../addon/-private/dom/attributes';
import { HANDLER_PROP, isCustomElement } from '../../../../addon/-private/dom/events/names';
import { IN_PLACE } from '../../shared/handlebars-names';
import {
  type Element,
  emptyElement,
  type Expr,
  type Invocation,
  keyword,
  literal,
  type Node,
  runtime,
} from '../../shared/ir';
import { type Visitor, walkNodes } from '../../shared/ir-walk';
import { CONTROLS, isLossy, lossAtTimes, printedName } from '../../shared/markup/dom-attributes';
import { isDataScript, RAW_TEXT_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../../shared/markup/elements';
import type { Context } from '../context';
import { property } from '../expressions/members';
import { lower } from '../lower';
import { entriesOf, type Prop, SPLATTRIBUTES } from '../markup/attributes';
import { childrenOf, renderAll, withoutComments } from '../markup/children';
import { modifier } from '../markup/modifiers';
import { constant, constantOf, isOnly, NULLISH, OBJECT, STRING, stringOf, type Value } from '../values';
import { attributeValue } from './attribute-value';
import { eventModifier, isHandler } from './events';
import { applySpreads } from './spreads';
import { staticStyle } from './style';

/** Nobody can change the `value` of these. */
const FIXED_VALUE_TYPES = /^(button|checkbox|hidden|image|radio|reset|submit)$/;

class ElementBuilder {
  readonly element: Element;
  /** What an attribute in a template cannot carry. */
  readonly atRunTime: [string, Expr][] = [];
  /** Content that a prop gives. */
  content?: { prop: Prop; nodes: Node[] };
  /** Whether it is a control that returns to its `value` after each change. */
  readonly isControlled: boolean;

  constructor(
    private readonly tag: string,
    private readonly props: Prop[],
    origin: t.Node,
    private readonly cx: Context,
  ) {
    this.element = emptyElement(tag, origin);
    // The dialect's `onkeyup`, a modifier or a caller's `{{on}}` may report a change long after the keystroke.
    const hasOwnHandler = props.some(({ name }) => name === 'onChange' || name === 'onInput');
    const usesDialect = props.some(({ name }) => name === SPLATTRIBUTES || /^(on[a-z]|mod-)/.test(name));
    this.isControlled = !!cx.unit.file.options.isBuild && CONTROLS.has(tag) && (hasOwnHandler || !usesDialect);
  }

  textOf(name: string): string | undefined {
    const prop = this.props.find((found) => found.name === name);
    return prop && stringOf(prop.value);
  }

  add(prop: Prop): void {
    const { element, cx, tag } = this;
    const { name, value } = prop;
    if (name === IN_PLACE) return;
    if (name === SPLATTRIBUTES) element.attributes.push({ name });
    else if (name.startsWith('mod-')) element.modifiers.push(modifier(prop, cx));
    else if (/^attr-[a-z_]/i.test(name)) this.set(name.slice('attr-'.length), lower(value, cx));
    else if (name === 'ref' || name === 'autoFocus') this.defer(prop);
    else if (isCustomElement(tag) && this.isCustomProp(prop)) this.addCustomProp(prop);
    else if (isHandler(prop, tag)) element.modifiers.push(...eventModifier(prop, tag, this.textOf('type'), cx));
    else if (/^on[a-z]/.test(name)) this.set(name, lower(value, cx));
    else if (name === 'style') this.addStyle(prop);
    else if (name === 'dangerouslySetInnerHTML') this.addHtml(prop);
    else if (this.isControlled && this.isChangeable(prop)) this.addControlled(prop);
    else if (/^(value|defaultValue|defaultChecked)$/.test(name) && CONTROLS.has(tag)) this.addFormValue(prop);
    else if (!/^(children$|default(Value|Checked)$|suppress[A-Z])/.test(name)) this.addAttribute(prop);
  }

  /** The modifier that applies `spreads` and what is left for run time. */
  propsModifier(spreads: Expr[]): Invocation {
    const { atRunTime, isControlled } = this;
    const { unit } = this.cx;
    if (isControlled && this.tag === 'input' && unit.file.options.isDevelopment)
      return runtime('jsx-controlled-at', spreads, [...atRunTime, ['jsx-frame', unit.frameAt(this.element.origin)]]);
    return runtime(isControlled ? 'jsx-controlled' : 'jsx-props', spreads, atRunTime);
  }

  /** Beside a modifier or `...attributes`, older Embers set even a fixed attribute as a property. */
  protectFixedAttributes(): void {
    const { element, atRunTime } = this;
    element.attributes = element.attributes.flatMap(({ name, value }) => {
      if (value?.type !== 'literal') return { name, value };
      if (isBooleanAttribute(name) && value.value === '') return { name, value: literal(true) };
      if (!isLossy(name, this.tag)) return { name, value };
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

  /** In a build, only the value can say whether such a prop is a listener, a property or an attribute. */
  private isCustomProp(prop: Prop): boolean {
    if (/^(className$|class$|aria-|data-|style$|children$|dangerouslySetInnerHTML$|suppress[A-Z])/.test(prop.name))
      return false;
    return this.cx.unit.file.options.isBuild ? !HANDLER_PROP.test(prop.name) : !isHandler(prop, this.tag);
  }

  private addCustomProp(prop: Prop): void {
    const { name, value } = prop;
    const isText = isOnly(value, STRING);
    if (this.cx.unit.file.options.isBuild && !isText && (name.startsWith('on') || !isOnly(value, OBJECT)))
      this.defer(prop);
    // Ember sets a property where the element has one, as React does.
    else this.set(name, lower(value, this.cx));
  }

  private addAttribute(prop: Prop): void {
    const { tag, cx } = this;
    const { value } = prop;
    const name = printedName(prop.name, tag);
    const loss = cx.unit.file.options.isBuild ? lossAtTimes(name, tag) : undefined;
    if (!constantOf(value) && (isLossy(name, tag) || loss)) {
      if (loss === 'laterValues') this.setOnce(name, value);
      return this.defer(prop);
    }
    this.set(name, attributeValue(name, value, cx, tag));
    // It may be a function, which the attribute leaves out.
    if (/^(action|formAction)$/.test(prop.name) && !isOnly(value, ~OBJECT)) this.defer(prop);
  }

  private isChangeable({ name }: Prop): boolean {
    return name === 'value' ? !FIXED_VALUE_TYPES.test(this.textOf('type') ?? '') : name === 'checked';
  }

  private addControlled(prop: Prop): void {
    const { name, value } = prop;
    this.defer(prop);
    if (this.tag === 'select') return;
    if (constantOf(value) && name === 'value') this.addFormValue(prop);
    else this.setOnce(name, value);
  }

  /** For the sake of FastBoot, where the modifier that keeps the value does not run. */
  private setOnce(name: string, value: Value): void {
    const expr = attributeValue(name, value, this.cx, this.tag);
    this.set(name, expr && (expr.type === 'literal' ? expr : keyword('unbound', [expr])));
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
  if (tag === 'script' && !isDataScript(builder.textOf('type'))) {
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

const asRawText =
  (tag: string) =>
  (node: Node): Node => {
    const needsCare = node.type === 'text' ? /[<>&]/.test(node.text) : node.type === 'append' && !node.isHtml;
    if (!needsCare) return node;
    const text = node.type === 'text' ? literal(node.text) : (node as Node & { type: 'append' }).value;
    return { type: 'append', value: runtime('jsx-raw-text', [literal(tag), text]) };
  };

export function domElement(tag: string, node: t.JSXElement, cx: Context): Element {
  const { file } = cx.unit;
  const { props, leftovers, children: spreadChildren } = applySpreads(entriesOf(node, cx), cx);
  const builder = new ElementBuilder(tag, props, node, cx);
  refuseTag(tag, builder, node, cx);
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
  if (atRunTime.length || leftovers.length) element.modifiers.push(builder.propsModifier(leftovers));

  const children: Value[] = childrenOf(node, cx);
  const isVoid = isVoidTag(tag);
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
  if (TEXT_ONLY_ELEMENTS.has(tag)) refuseElementsIn(element, cx);
  if (RAW_TEXT_ELEMENTS.has(tag) && file.options.isBuild) element.children = element.children.map(asRawText(tag));
  return element;
}
