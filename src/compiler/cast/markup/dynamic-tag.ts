// A tag that is known only at run time. Ember has no public way to make an element by name,
// so the module carries a component that holds one branch for each name.
import type * as t from '@babel/types';
import { isVoidTag } from '@glimmer/syntax';
import { DYNAMIC_ELEMENTS } from '../../elements';
import { calleeName, definitionOf, type Expr, ifBlock, literal, type Node, path, repeating, runtime } from '../../ir';
import { MODULES_VERSION } from '../../options';
import { isFunction, isMember, withoutTypes } from '../../parse/nodes';
import type { Context } from '../context';
import { domElement } from '../dom/element';
import { compare } from '../expressions/operators';
import { lower } from '../lower';
import { share } from '../share';
import { isOnly, NUMBER, plain, STRING, typeOf, type Value } from '../values';
import { SPLATTRIBUTES } from './attributes';
import { blockParamsOf } from './blocks';
import { component } from './component';

const TAG = path({ kind: 'argument', name: 'tag' });

/** A binary search, so that a render takes few tests. */
function branches(tags: string[], origin: t.Node): Node[] {
  const [tag, ...others] = tags as [string, ...string[]];
  if (others.length) {
    const middle = tags.length >> 1;
    return [
      ifBlock(
        runtime('lt', [TAG, literal(tags[middle])]),
        branches(tags.slice(0, middle), origin),
        branches(tags.slice(middle), origin),
      ),
    ];
  }
  const children: Node[] = isVoidTag(tag) ? [] : [{ type: 'yield', block: 'default', params: [], origin }];
  return [{ type: 'element', tag, attributes: [{ name: SPLATTRIBUTES }], modifiers: [], children, blocks: [], origin }];
}

/** The fixed text that a name starts with, as the "h" of `h${level}`. */
function prefixOf(written: Expr): string {
  const expr = definitionOf(written);
  if (expr.type === 'path') return '';
  if (expr.type === 'literal') return typeof expr.value === 'string' ? expr.value : '';
  const [first, second] = expr.params;
  const name = calleeName(expr);
  const joins =
    name?.endsWith('concat') ||
    (name === 'jsx-op' && expr.params.length === 3 && second?.type === 'literal' && second.value === '+');
  return joins && first ? prefixOf(first) : '';
}

function namedElement(name: Expr, node: t.JSXElement, cx: Context): Node {
  const { unit } = cx;
  const prefix = prefixOf(name);
  const tags = DYNAMIC_ELEMENTS.filter((tag) => tag.startsWith(prefix));
  if (!tags.length) throw unit.file.error('invalid-tag', node.openingElement.name);
  unit.requireModule(node.openingElement.name, 'A tag that is chosen at run time');
  if (!unit.tagTables.has(prefix)) {
    unit.tagTables.set(prefix, unit.freshName('Element'));
    unit.lifted.set(unit.tagTables.get(prefix)!, { body: repeating(branches(tags, node)), locals: [] });
  }
  const element = domElement(undefined, node, cx);
  return {
    ...element,
    tag: path({ kind: 'lexical', name: unit.tagTables.get(prefix)! }),
    attributes: [
      { name: '@tag', value: runtime('jsx-known-tag', [name, literal(tags.join(' '))]) },
      ...element.attributes,
    ],
    children: [],
    blocks: [['default', { params: [], nodes: element.children, repeats: false }]],
  };
}

/** Whether a name is, or is read from, a table such as `const icons = { ok: Ok }` that holds only components. */
function isFromComponentTable(name: string, cx: Context): boolean {
  const { outline } = cx.unit;
  const local = cx.scope.find(name);
  const { node, isConstant } = local ?? cx.scope.outer.find(name) ?? {};
  const init =
    isConstant && node?.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init
      ? withoutTypes(node.init)
      : undefined;
  if (local) {
    const table = init && isMember(init) ? init.object : undefined;
    return table?.type === 'Identifier' && !cx.scope.find(table.name) && isFromComponentTable(table.name, cx);
  }
  const isComponent = (field: t.Node) => {
    const declaration =
      field.type === 'ObjectProperty' && field.value.type === 'Identifier'
        ? cx.scope.outer.find(field.value.name)
        : undefined;
    return outline.mayBeEmberValue(declaration) || !!outline.componentFor(declaration);
  };
  return init?.type === 'ObjectExpression' && init.properties.length > 0 && init.properties.every(isComponent);
}

function isSurelyComponent(tag: Expr, node: t.JSXElement, cx: Context): boolean {
  const { file, outline } = cx.unit;
  if (tag.type === 'path' && tag.head.kind === 'local' && tag.head.isYielded) return true;
  const [root] = file.textOf(node.openingElement.name).split('.') as [string];
  const declaration = cx.scope.find(root) ? undefined : cx.scope.outer.find(root);
  if (declaration && (outline.mayBeEmberValue(declaration) || outline.componentFor(declaration))) return true;
  if (isFromComponentTable(root, cx)) return true;
  // A .hbs file can say only `<@icon />`, for which Ember reports a string as an error.
  return file.options.output === 'hbs' || !file.hasEmber(MODULES_VERSION);
}

function takesBlocksOrJsx(node: t.JSXElement, cx: Context): boolean {
  return (
    node.openingElement.attributes.some((attribute) => cx.unit.file.survey.jsxIn(attribute)) ||
    node.children.some((child) => child.type === 'JSXExpressionContainer' && isFunction(child.expression)) ||
    !!blockParamsOf(node, cx)
  );
}

export function dynamicTag(value: Value, node: t.JSXElement, cx: Context): Node[] {
  const tag = share(plain(lower(value, cx), typeOf(value)), cx, 'Component');
  const expr = lower(tag, cx);
  if (isOnly(tag, NUMBER)) throw cx.unit.file.error('invalid-tag', node.openingElement.name);
  if (isOnly(tag, STRING | NUMBER)) return [namedElement(expr, node, cx)];
  if (!(typeOf(tag) & STRING) || isSurelyComponent(expr, node, cx)) return component(tag, node, cx);

  const { attributes } = node.openingElement;
  // Only an element takes any spread, and only a component takes a function or JSX.
  if (attributes.some(({ type }) => type === 'JSXSpreadAttribute')) return [namedElement(expr, node, cx)];
  if (takesBlocksOrJsx(node, cx)) return component(tag, node, cx);
  const isName = compare('===', runtime('jsx-op', [literal('typeof'), expr]), literal('string'), cx);
  return [ifBlock(isName, [namedElement(expr, node, cx)], component(tag, node, cx))];
}
