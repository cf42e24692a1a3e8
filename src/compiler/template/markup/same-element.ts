// React keeps an element, with its state, when a condition swaps it for another of the same type.
import type * as t from '@babel/types';
import { isVoidTag } from '@glimmer/syntax';
import { LIMITS } from '../../shared/limits';
import { STATEFUL_ELEMENTS } from '../../shared/markup/elements';
import { forEachChild, isElementName, isFunction, withoutTypes } from '../../shared/parse/nodes';
import { TooDeep } from '../../shared/print/statements';
import type { Context } from '../context';
import { holdsMarkup } from '../holds-markup';
import type { Choice, Markup, Value } from '../values';
import { attributeName, expressionOf } from '../../shared/markup/jsx-attributes';

/** Ember decides these when it compiles, so they cannot follow a condition. */
const FIXED = /^(mod-.*|as|children|dangerouslySetInnerHTML)$/;
/** For these, `undefined` is not the same as absent. */
const IN_ALL_OR_NONE = /^(attributes|value|checked)$/;

/** The branches of a choice, if all are JSX. */
export function branchesOf(choice: Choice, cx: Context): Markup[] | undefined {
  const found: Markup[] = [];
  const { file } = cx.unit;
  const visit = (value: Value, depth: number): boolean => {
    file.spend(choice.node);
    if (depth > LIMITS.templateDepth) throw new TooDeep();
    if (value.kind === 'choice') return visit(value.then, depth + 1) && visit(value.otherwise, depth + 1);
    return value.kind === 'markup' && !!found.push(value);
  };
  return visit(choice, 0) ? found : undefined;
}

function isBlock(node: t.Node | undefined, { cx }: Markup): boolean {
  const value = node && withoutTypes(node);
  if (value?.type !== 'Identifier') return !!value && isFunction(value) && !!cx.unit.file.survey.jsxIn(value);
  const held = cx.scope.find(value.name)?.value;
  return held
    ? held.kind === 'closure' && holdsMarkup(held)
    : cx.unit.outline.isInlined(cx.scope.outer.find(value.name));
}

/** What two branches must have in common to be one element. Nothing, if this one cannot be joined with any. */
function shapeOf(markup: Markup): string | undefined {
  const { node, cx, isKeyed } = markup;
  if (node.type === 'JSXFragment') return '';
  const { file } = cx.unit;
  const tag = file.textOf(node.openingElement.name);
  const [root] = tag.split('.') as [string];
  const isComponent = root !== tag || !isElementName(tag);
  if (isComponent && (cx.scope.find(root) || root === 'props')) return undefined;
  const declaration = isComponent ? cx.scope.outer.find(root) : undefined;
  // Ember's own components, and classic ones, notice an argument that is undefined.
  const needsAll =
    isComponent && (!declaration || cx.unit.outline.isEmberName(declaration) || /^(LinkTo|Input|Textarea)$/.test(tag));

  const required: string[] = [];
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') return undefined;
    const [name, value] = [attributeName(attribute), expressionOf(attribute)];
    const isStyleOfItsOwn = name === 'style' && (isComponent || value?.type === 'StringLiteral');
    if (FIXED.test(name) || isStyleOfItsOwn || (name === 'key' && !isKeyed) || isBlock(value, markup)) return undefined;
    if (needsAll || IN_ALL_OR_NONE.test(name) || name === 'class') required.push(name);
  }
  const children = node.children.filter((child) => child.type !== 'JSXText' || /\S|^[^\n]+$/.test(child.value));
  const expressions = children.flatMap((child) => (child.type === 'JSXExpressionContainer' ? [child.expression] : []));
  if (expressions.some((child) => isFunction(child) || isBlock(child, markup))) return undefined;
  const hasBlock =
    (isComponent || isVoidTag(tag)) &&
    children.length > expressions.filter(({ type }) => type === 'JSXEmptyExpression').length;
  return [tag, declaration?.node.start, hasBlock, ...required.sort()].join(' ');
}

/** The names of what may hold state within a branch. */
function statefulIn({ node, cx }: Markup): Set<string> {
  const names = new Set<string>();
  const visit = (inner: t.Node): void => {
    cx.unit.file.spend(inner);
    if (inner.type === 'JSXOpeningElement') {
      const tag = cx.unit.file.textOf(inner.name);
      if (!isElementName(tag) || STATEFUL_ELEMENTS.has(tag) || tag.includes('-')) names.add(tag);
    } else if (inner.type === 'Identifier') {
      const held = cx.scope.find(inner.name)?.value;
      if (inner.name === 'children' || (held && holdsMarkup(held))) names.add(inner.name);
    } else {
      forEachChild(inner, visit);
    }
  };
  visit(node);
  return names;
}

/** Plain branches read better, so they are joined only where someone could tell the difference. */
export function isOneElement(choice: Choice, cx: Context): boolean {
  const [first, ...others] = branchesOf(choice, cx) ?? [];
  const shape = first && shapeOf(first);
  if (!first || shape === undefined || others.some((other) => shapeOf(other) !== shape)) return false;
  const names = [first, ...others].flatMap((branch) => [...statefulIn(branch)]);
  return new Set(names).size < names.length;
}
