// JSX becomes a call: `fill` for what has a template, and `jsx` for the rest.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { attributeName, expressionOf } from '../../shared/markup/jsx-attributes';
import { findOutsideFunctions, isJsx, isMember, type Jsx, memberName } from '../../shared/parse/nodes';
import { call, morph, property, text } from '../build';
import { attributesOf, isComponent } from '../dialect/holders';
import { modifierProps } from '../dialect/resolved';
import type { Module } from '../module';
import { childrenOf, rowCallback } from './children';
import { hasShape, planChildren, tagNameOf } from './fast-path';
import { checkElement, checkFragment } from './refusals';
import { compileShaped } from './shape';
import { type Site, siteConstant, siteOfComponent, siteOfElement } from './sites';
import { type Tag, tagOf } from './tags';

/** For JSX on the general path, what was found on the way down. */
const generals = new WeakMap<t.Node, { tag: Tag; site: Site }>();

export function enterJsx(path: NodePath<t.JSXElement>, module: Module): void {
  const { node } = path;
  const { file, plans } = module;
  const owner = path.getFunctionParent();
  if ((owner?.node.async || owner?.node.generator) && isComponent(owner, module))
    throw file.error('async-component', owner.node);
  const tag = tagOf(path, module);
  if (tag.kind === 'element') checkElement(tagNameOf(node), node, file);
  if (/(^|\.)Fragment$/.test(file.textOf(node.openingElement.name))) checkFragment(node, file);
  if (hasShape(node, plans)) return planChildren(node, plans);

  const asElement = tag.kind === 'function' || tag.name ? {} : siteOfElement(path.node);
  const asComponent = tag.kind === 'element' ? {} : siteOfComponent(path, tag.kind === 'function', module);
  generals.set(path.node, { tag, site: { name: tag.name, ...asElement, ...asComponent } });
}

/** A JSX string has no escapes, so its source is not a JavaScript string's. */
const valueOf = (value: t.Node | undefined): t.Node =>
  t.isStringLiteral(value) ? Object.assign(text(value.value), { loc: value.loc }) : (value ?? t.booleanLiteral(true));

function propsOf(path: NodePath<Jsx>, isElement: boolean, module: Module): { props: t.ObjectExpression; key?: t.Node } {
  const { node } = path;
  const attributes = t.isJSXElement(node) ? node.openingElement.attributes : [];
  const firstSpread = attributes.findIndex((each) => t.isJSXSpreadAttribute(each));
  let key: t.Node | undefined;
  const fields = attributes.flatMap((attribute, index): t.ObjectExpression['properties'] => {
    if (t.isJSXSpreadAttribute(attribute)) return [t.spreadElement(attribute.argument)];
    const [name, value] = [attributeName(attribute), expressionOf(attribute)];
    if (name.startsWith('mod-')) return [t.spreadElement(modifierProps(attribute, path, module))];
    if (name === 'attributes' && !value) return [t.spreadElement(attributesOf(path, module))];
    // Only the dialect takes a string for `style`, and only one that is written out.
    if (name === 'style' && isElement && t.isStringLiteral(value)) return [property('attr-style', valueOf(value))];
    // After a spread it stays among the props, to win over a key in that spread.
    if (name !== 'key' || (firstSpread >= 0 && firstSpread < index)) return [property(name, valueOf(value))];
    key = valueOf(value);
    return [];
  });
  const children = childrenOf(node).map((child) =>
    typeof child === 'string'
      ? text(child)
      : t.isJSXSpreadChild(child)
        ? t.spreadElement(child.expression)
        : (child as t.Expression),
  );
  const isOne = children.length === 1 && !t.isSpreadElement(children[0]);
  if (children.length) fields.push(property('children', isOne ? children[0]! : t.arrayExpression(children)));
  return { props: t.objectExpression(fields), key };
}

export function exitJsx(path: NodePath<Jsx>, module: Module): void {
  const { node } = path;
  const general = generals.get(node);
  if (t.isJSXElement(node) && !general) {
    if (!module.plans.parts.has(node) && !module.plans.rows.has(node)) compileShaped(node, module);
    return;
  }
  const { props, key } = propsOf(path, general?.tag.kind === 'element', module);
  const site = general && siteConstant(general.site, module);
  const rest = site ? [key ?? t.identifier('undefined'), site] : key ? [key] : [];
  morph(node, call(module.use('jsx'), general?.tag.type ?? module.use('Fragment'), props, ...rest));
}

function isBoolean(node: t.Node): boolean {
  if (t.isLogicalExpression(node)) return isBoolean(node.left) && isBoolean(node.right);
  return (
    t.isUnaryExpression(node, { operator: '!' }) ||
    (t.isBinaryExpression(node) && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator))
  );
}

function showsMarkup(node: t.Node, path: NodePath, module: Module): boolean {
  const { survey } = module.file;
  if (t.isIdentifier(node) || isMember(node)) {
    const name = t.isIdentifier(node) ? node.name : memberName(node);
    const declared = t.isIdentifier(node) ? path.scope.getBinding(node.name)?.path.node : undefined;
    return (
      name === 'children' || (t.isVariableDeclarator(declared) && !!declared.init?.loc && !!survey.jsxIn(declared.init))
    );
  }
  const callee =
    t.isCallExpression(node) && t.isIdentifier(node.callee) && path.scope.getBinding(node.callee.name)?.path.node;
  const maker = rowCallback(node) ?? (callee || undefined);
  return !!findOutsideFunctions(node, isJsx) || (!!maker?.loc && !!survey.jsxIn(maker));
}

/** `{count && <b />}` shows nothing for 0, as in a template. */
export function visitLogical(path: NodePath<t.LogicalExpression>, module: Module): void {
  const { operator, left, right } = path.node;
  if (operator !== '&&' || isBoolean(left) || !showsMarkup(right, path, module)) return;
  const { node } = path;
  module.later(() => (node.left = call(module.use('hideZero'), node.left)));
}
