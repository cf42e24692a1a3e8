// A JSX tag: a fragment, an element, or the way to a component.
import * as t from '@babel/types';
import { hasOwnLines, isBlockLevel } from '../../plain/flow';
import { findAttribute, expressionOf } from '../../shared/markup/jsx-attributes';
import { isDataScript, RAW_TEXT_ELEMENTS } from '../../shared/markup/elements';
import { isElementName, type Jsx, staticKey, withoutTypes } from '../../shared/parse/nodes';
import { type Context, type Value } from '../context';
import { blockParameter, builtIn } from '../draft';
import { codeOf, valueOf } from '../script/values';
import { literalOf, setAttribute } from './attributes';
import { render, renderChildren } from './content';
import { domProps, noteSplat } from './dom-props';
import { renderComponent } from './invocation';
import { block, call, curlies, descendants, type Element, isLiteralCode, type Markup, mustache, VOID } from './nodes';
import { hasContent, type Prop, propsOf, take } from './props';

/** `bar`, for `<div className="bar">`. */
function labelOf(tag: string, props: Prop[]): string {
  const node = props.find(({ name }) => name === 'className')?.node;
  const start = t.isStringLiteral(node) ? node.value : t.isTemplateLiteral(node) ? node.quasis[0]!.value.cooked : '';
  return /^[a-z][a-z-]{2,}\b/.exec(start ?? '')?.[0] ?? (tag.length > 2 ? tag : tag === 'a' ? 'link' : 'element');
}

/** What the element's own props say about its layout, which the browser's defaults then do not decide. */
function layoutOf(props: Prop[]): string {
  return props
    .flatMap(({ name, node }) => {
      const value = withoutTypes(node);
      if (name === 'hidden') return 'display';
      if (name === 'className') return t.isStringLiteral(value) ? value.value : [];
      if (name !== 'style' || !t.isObjectExpression(value)) return [];
      return value.properties.map((part) => {
        if (!t.isObjectProperty(part)) return '';
        const isBlock = /^(block|flex|grid)$/.test(String(literalOf(part.value)?.value));
        return isBlock ? '' : staticKey(part.key, part.computed);
      });
    })
    .join(' ');
}

function innerHtml({ node }: Prop, cx: Context): Markup {
  const value = withoutTypes(node);
  const [only, other] = t.isObjectExpression(value) && !cx.given.has(node) ? value.properties : [];
  const isWritten = t.isObjectProperty(only) && !other && staticKey(only.key, only.computed) === '__html';
  const code = isWritten ? codeOf(only.value, cx) : call(cx.draft.use('get'), codeOf(node, cx), '"__html"');
  return mustache(call(cx.draft.use('htmlSafe'), code));
}

function selectedOf(props: Prop[], { code }: Value, cx: Context): string[] {
  const own = props.find(({ name }) => name === 'value') ?? props.find(({ name }) => name === 'children');
  const text = own && t.isJSXFragment(own.node) ? t.stringLiteral(cx.file.textOf(own.node).trim()) : own?.node;
  if (!text) return [];
  const test = call(cx.draft.use('isSelected'), codeOf(text, cx), code);
  // A default must be an attribute, to which a reset returns.
  return [
    code.startsWith('(unbound ') ? setAttribute('selected', call('if', test, '""'), cx) : `selected=${curlies(test)}`,
  ];
}

/** Ember reads what is in a `<style>` as text, so a modifier writes it. */
function rawText(props: Prop[], cx: Context): string[] {
  const set = (code: string) => curlies(call(cx.draft.use('setText'), code));
  const html = take(props, 'dangerouslySetInnerHTML');
  const node = take(props, 'children')?.node;
  if (html) return [set(call(cx.draft.use('get'), codeOf(html.node, cx), '"__html"'))];
  if (t.isJSXFragment(node))
    cx.file.refuse(node, 'Several pieces of text in this element', 'Join them in one template literal.');
  return node ? [set(codeOf(node, cx, ['styles']))] : [];
}

function contentOf(node: t.JSXElement, tag: string, props: Prop[], cx: Context): Markup[] {
  const text = tag === 'textarea' && props.find(({ name }) => /^(value|defaultValue)$/.test(name));
  if (text) {
    const code = codeOf(text.node, cx);
    return [mustache(text.name === 'value' || isLiteralCode(code) ? code : call('unbound', code))];
  }
  const given = props.find(({ name }) => name === 'children');
  if (given && !hasContent(node)) return tag === 'textarea' && given.isOptional ? [] : render(given.node, cx);
  return renderChildren(node.children, cx);
}

/** `tag` is empty, and `name` is a block parameter, for an element that is chosen at run time. */
export function renderElement(node: t.JSXElement, tag: string, name: string, outer: Context): Markup[] {
  const props = propsOf(node, [], outer);
  if (
    tag === 'script' &&
    !isDataScript(String(literalOf(props.find(({ name }) => name === 'type')?.node ?? node)?.value))
  )
    outer.file.refuse(node, 'A script, which React never runs,', 'Load it from index.html.');
  if (VOID.test(tag)) take(props, 'children');
  const extra = RAW_TEXT_ELEMENTS.has(tag) ? rawText(props, outer) : [];
  const html = take(props, 'dangerouslySetInnerHTML');
  const value = tag === 'select' ? props.find((prop) => /^(value|defaultValue)$/.test(prop.name)) : undefined;
  const selection = value && valueOf(value.node, outer);
  if (selection && value.name === 'defaultValue') selection.code = call('unbound', selection.code);
  const cx = { ...outer, onKey: undefined, selection: selection ?? outer.selection };

  const attributes = domProps(props, { tag, label: labelOf(tag, props) }, cx);
  if (tag === 'option' && cx.selection) attributes.push(...selectedOf(props, cx.selection, cx));
  noteSplat(props, attributes, [tag], cx);
  const children = html ? [innerHtml(html, cx)] : contentOf(node, tag, props, cx);
  const isUnseen = (part: Markup) =>
    part.type === 'element' ? !/^opt/.test(part.tag) : part.type === 'mustache' && /^\(?yield/.test(part.code);
  if (selection && descendants(children).some(isUnseen)) cx.draft.note('option', '<select');

  const layout = layoutOf(props);
  const shape = { tag: name } as Parameters<typeof isBlockLevel>[0];
  const isRestyled = /\b(display|inline|inline-\w+|hidden)\b/.test(layout) || tag === 'dialog';
  const element: Element = {
    type: 'element',
    tag: name,
    attributes: [...attributes, ...extra],
    children,
    isBlockLevel: isBlockLevel(shape) && !isRestyled,
    isRoomy: hasOwnLines(shape) && !isRestyled && !/^(text|option|desc)$/.test(tag),
    isPreformatted: /^(pre|textarea|title)$/.test(tag) || /whiteSpace|whitespace-(pre|break)/.test(layout),
  };
  return [element];
}

function renderTag(node: t.JSXElement, cx: Context): Markup[] {
  const { name } = node.openingElement;
  if (t.isJSXNamespacedName(name)) return cx.file.refuse(name, 'A tag with a namespace', 'Leave the namespace out.');
  if (t.isJSXIdentifier(name) && isElementName(name.name))
    return renderElement(node, name.name, builtIn(name.name, cx), cx);
  return /^(Fragment|StrictMode)$/.test(cx.file.reactNameOf(name) ?? '')
    ? renderChildren(node.children, { ...cx, onKey: undefined })
    : renderComponent(node, cx);
}

export function renderJsx(node: Jsx, cx: Context): Markup[] {
  if (t.isJSXFragment(node)) return renderChildren(node.children, { ...cx, onKey: undefined });
  const attribute = findAttribute(node, 'key');
  const key = attribute && expressionOf(attribute);
  if (key) cx.onKey?.(key, cx);
  if (!key || cx.onKey || literalOf(key)) return renderTag(node, cx);
  // Outside a list, a new key makes the element anew.
  const [unused, inner] = blockParameter('_key', cx);
  return [block('each', `${call(cx.draft.use('array'), codeOf(key, cx))} as |${unused}|`, renderTag(node, inner))];
}
