// A component's tag. Each prop becomes what the component takes it as: an argument, a block or an attribute.
import * as t from '@babel/types';
import { HANDLER_PROP } from '../../../../addon/-private/dom/events/names';
import { argumentFor, isBlockName } from '../../shared/names';
import { isFunction, staticKey, withoutTypes } from '../../shared/parse/nodes';
import type { Component } from '../components';
import { type Context, localOf, propOf, propStandIn } from '../context';
import { argumentName } from '../contract';
import { dialectTag, isDialectAttribute } from '../dialect';
import { builtIn } from '../draft';
import { joinWords, namesForHandler } from '../script/naming';
import { guardedBy } from '../script/narrowing';
import { codeOf, memberCode, variableCode } from '../script/values';
import { membersOf } from '../types/checker';
import { isOnly, kindsOf, kindsOfType } from '../types/kinds';
import { attributeText, interpolated } from './attributes';
import { blockOf, conditionOf } from './blocks';
import { functionOf, givesMarkup } from './calls';
import { branch, isMarkup } from './content';
import { domProps, noteSplat } from './dom-props';
import { renderElement } from './element';
import { call, curlies, type Element, isPathCode, type Markup } from './nodes';
import { bindAll, withLet } from './patterns';
import { type Prop, propsOf, SPLAT, UNKNOWN_SPREAD } from './props';
import { renderBody } from './statements';
import { type Target, targetOf } from './targets';

type Way = 'argument' | 'block' | 'attribute' | 'unused';

function wayToConverted(prop: Prop, callee: Component, cx: Context): Way {
  const { contract } = callee;
  const { name, node } = prop;
  const { splat, named, promoted } = contract;
  if (name.startsWith('...') || isDialectAttribute(name)) return splat ? 'attribute' : 'unused';
  if (name === 'ref' && !named.has(name)) return splat ? 'attribute' : 'unused';
  if (!named.has(name) && !contract.takesAll) {
    if (name === 'children') return 'unused';
    // The signature keeps a prop that is declared and never read.
    if (!splat)
      return callee.allProps().includes(name) && !cx.file.hasJsx(node) && !propOf(node, cx) ? 'argument' : 'unused';
    // Ember merges classes and adds up listeners, where React takes one or the other.
    const clashes = splat.own.includes(name) && (name === 'className' || HANDLER_PROP.test(name) || !!prop.isOptional);
    // These become the element's content, which no attribute reaches.
    const needsElement =
      name === 'dangerouslySetInnerHTML' ||
      (/^(value|defaultValue)$/.test(name) && splat.tags.some((tag) => /^(select|textarea)$/.test(tag)));
    if (clashes || needsElement) promoted.add(name);
    if (!promoted.has(name)) return 'attribute';
  }
  if (isMarkup(node, cx) || (!propOf(node, cx) && functionOf(node, cx) && givesMarkup(node, cx)))
    contract.markup.add(name);
  return contract.isBlock(name) ? 'block' : 'argument';
}

function wayToOther({ name, node }: Prop, kind: Target['kind'], cx: Context): Way {
  if (name === UNKNOWN_SPREAD)
    cx.file.refuse(
      cx.component?.node ?? cx.file.ast.program,
      'A spread whose keys are not known, on a component that does not convert with this one,',
      'Give the object a type, or write its props out.',
    );
  if (name === 'children') return 'block';
  if (name === SPLAT) return kind === 'ember' ? 'attribute' : 'unused';
  if (isDialectAttribute(name) || (kind === 'ember' && /^(class$|data-|aria-)/.test(name))) return 'attribute';
  if (kind === 'chosen') cx.draft.conversion.chosenProps.add(name);
  return kind === 'ember' && isBlockName(name) && isFunction(withoutTypes(node)) && givesMarkup(node, cx)
    ? 'block'
    : 'argument';
}

function argumentOf({ name, node }: Prop, label: string, target: Target, cx: Context): string {
  const argument = `@${target.kind === 'jsx' ? argumentFor(name) : argumentName(name)}`;
  const value = withoutTypes(node);
  if (target.kind === 'converted') {
    const results = isFunction(value)
      ? membersOf(cx.file.typeOf(value)).flatMap((type) => type.getCallSignatures())
      : [];
    target.component.contract.pass(
      name,
      value.extra?.['parent'] && (value as t.JSXFragment).children.length > 1 ? ['array'] : kindsOf(node, cx),
    );
    for (const result of results)
      target.component.contract.pass(`${name}()`, kindsOfType(result.getReturnType(), cx.file.checker));
  }
  if (t.isStringLiteral(value)) return `${argument}="${attributeText(value.value)}"`;
  const isText = t.isJSXFragment(value) && value.children.every((child) => t.isJSXText(child));
  if (isText) return `${argument}="${attributeText((t.react.buildChildren(value)[0] as t.StringLiteral).value)}"`;
  // A component that takes its children as a value can count them and wrap each.
  if (t.isJSXFragment(value) && value.extra?.['parent']) {
    const items = t.react.buildChildren(value).map((child) => codeOf(child, cx, ['child']));
    const list = call(cx.draft.use('array'), ...items);
    return `${argument}=${curlies(cx.file.keepsTypes ? call(cx.draft.use('asContent'), list) : list)}`;
  }
  const names = HANDLER_PROP.test(name) ? namesForHandler(value, name) : [joinWords(label, name)];
  return `${argument}=${interpolated(node, cx) ?? curlies(codeOf(node, cx, names))}`;
}

function invoke(node: t.JSXElement, tag: string, target: Target, outer: Context): Markup[] {
  const cx = { ...outer, onKey: undefined };
  const contract = target.kind === 'converted' ? target.component.contract : undefined;
  const wanted = contract ? [...contract.named, ...contract.promoted] : (cx.component?.allProps() ?? []);
  const props = propsOf(node, wanted, cx).filter(({ name }) => name !== 'key');
  if (props.some(({ name }) => name === SPLAT) && (!contract || contract.takesAll) && cx.component)
    cx.component.contract.takesAll ||= target.kind !== 'ember';
  const ways = props.map((prop) =>
    target.kind === 'converted' ? wayToConverted(prop, target.component, cx) : wayToOther(prop, target.kind, cx),
  );
  const by = (way: Way) => props.filter((_, at) => ways[at] === way);
  const label = tag.replace(/.*[.@]/, '');

  // One block that may be absent makes two calls. Any further one goes as a value.
  const conditions = by('block').map((prop) => ({ prop, test: conditionOf(prop, contract, cx) }));
  const [optional, ...others] = conditions.filter(({ test }) => test).reverse();
  for (const { prop } of others) contract!.values.add(prop.name);

  const tags = contract?.splat?.tags ?? [''];
  const attributes = domProps(by('attribute'), { tag: tags.length === 1 ? tags[0]! : '', label }, cx);
  noteSplat(by('attribute'), attributes, tags, cx, contract?.splat?.own);
  const args = by('argument').map((prop) => argumentOf(prop, label, target, cx));
  const withBlocks = (given: Prop[]): Markup[] => {
    const blocks = given.map((prop) => {
      const { node: content } = prop;
      const isGuarded = prop === optional?.prop && t.isLogicalExpression(content, { operator: '&&' });
      return isGuarded
        ? blockOf({ ...prop, node: content.right }, contract, guardedBy(content.left, cx))
        : blockOf(prop, contract, cx);
    });
    const [only, other] = blocks;
    const content = only?.tag === ':default' && !other ? only : { children: blocks, isRoomy: true };
    const element: Element = {
      ...content,
      type: 'element',
      tag,
      attributes: [...args, ...attributes],
      isBlockLevel: !!contract?.isBlockLevel,
    };
    return [element];
  };
  if (contract) contract.mayGetTemplates ||= cx.file.hasTemplateValues || !!cx.component?.contract.mayGetTemplates;
  if (target.kind === 'jsx') cx.draft.note('jsx-callee', `<${tag}`);
  const all = withBlocks(by('block'));
  return optional
    ? branch(optional.test!, all, withBlocks(by('block').filter((prop) => prop !== optional.prop)), cx)
    : all;
}

/** A component that is declared within another is written out where it is used. */
function writeOutNested(
  node: t.JSXElement,
  { node: declared, cx: inner }: Target & { kind: 'nested' },
  cx: Context,
): Markup[] {
  const [pattern = t.objectPattern([])] = declared.params;
  const props = propsOf(node, [], cx);
  const parts = t.isObjectPattern(pattern) ? pattern.properties : [pattern];
  if (
    !parts.every((part) => t.isObjectProperty(part)) ||
    cx.callers.includes(declared) ||
    props.some(({ name }) => name.startsWith('...'))
  )
    cx.file.refuse(declared, 'This component within another', 'Move it to the top of the file.');
  const pairs = parts.map(({ key, computed, value }): [t.Node, t.Node | undefined] => [
    value,
    props.find(({ name }) => name === staticKey(key, computed))?.node,
  ]);
  return bindAll(
    pairs,
    { ...inner, callers: [...cx.callers, declared] },
    (bound) => renderBody(declared, bound),
    cx.locals,
  );
}

function tagCode(name: t.Node, cx: Context): string {
  if (t.isJSXMemberExpression(name)) {
    const source = localOf(name.object, cx);
    const object = source?.kind === 'props' ? undefined : tagCode(name.object, cx);
    return object ? memberCode(object, name.property.name, cx)! : codeOf(propStandIn(name.property.name), cx);
  }
  return variableCode(name, cx);
}

/** `(element tag)` stands for an element whose name is a value. */
function elementHelper(name: t.Node, cx: Context): string {
  if (cx.draft.hasOperators) return builtIn('element', cx);
  if (cx.file.host.hasPackage('ember-element-helper')) return cx.draft.import('ember-element-helper', 'element');
  return cx.file.refuse(
    name,
    'A tag that is chosen at run time',
    'Install ember-element-helper, or upgrade to Ember 7.1.',
  );
}

/** Whether a tag comes from props, such as `as`, for which every known caller passes text. */
function getsOnlyNames(name: t.Node, cx: Context): boolean {
  const init = cx.file.constantOf(name);
  return (init ? cx.file.referencesIn(init) : [name]).every((source) => {
    const prop = propOf(source, cx) ?? propOf(cx.file.parentOf(source), cx);
    const isDefaultText = !prop?.fallback || t.isStringLiteral(prop.fallback);
    return (
      !!prop && isDefaultText && isOnly(cx.component!.contract.kindsPassed(prop.name), 'text', 'nullish', 'boolean')
    );
  });
}

export function renderComponent(node: t.JSXElement, cx: Context): Markup[] {
  const { name } = node.openingElement;
  const dialect = dialectTag(node, cx);
  if (Array.isArray(dialect)) return dialect;
  if (dialect) return invoke(node, dialect, { kind: 'ember' }, cx);
  const target = targetOf(name, cx);
  if (target.kind === 'nested') return writeOutNested(node, target, cx);

  const code = tagCode(name, cx);
  const wanted = t.isJSXMemberExpression(name)
    ? joinWords(name.property.name).replace(/^./, (first) => first.toUpperCase())
    : cx.file.textOf(name);
  const named = (value: string, use: (tag: string, inner: Context) => Markup[], as = wanted) =>
    isPathCode(value) && /^[A-Z@]|\./.test(value)
      ? use(value, cx)
      : withLet(
          as,
          () => value,
          cx,
          (read, inner) => use(read(), inner),
          cx.file.bindingOf(name),
        );
  const asComponent = () => named(code, (tag, inner) => invoke(node, tag, target, inner));
  const kinds = target.kind === 'chosen' ? kindsOf(name, cx) : [];
  const mayBeText =
    kinds.includes('unknown') && !kinds.includes('function') && !/icon/i.test(wanted) && cx.draft.hasOperators;
  if (!kinds.includes('text') && !mayBeText) return asComponent();
  // Glint cannot tell which element a type parameter is.
  const isGeneric = cx.file.keepsTypes && !!cx.component?.node.typeParameters;
  const asElement = named(
    call(elementHelper(name, cx), isGeneric ? call(cx.draft.use('concat'), code) : code),
    (tag, inner) => renderElement(node, '', tag, inner),
    `${wanted}Element`,
  );
  if (isOnly(kinds, 'text', 'nullish')) return asElement;
  if (kinds.includes('text') && getsOnlyNames(name, cx)) {
    cx.draft.note('tag', `(${elementHelper(name, cx)} `);
    return asElement;
  }
  cx.draft.takesComponentsAsTags = true;
  return branch({ code: call(cx.draft.use('isText'), code), isNegated: false }, asElement, asComponent(), cx);
}
