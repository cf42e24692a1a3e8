// Finds out what a JSX tag names, and renders it as that.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { block, ifBlock, keyword, literal, type Node, repeating } from '../../shared/ir';
import { resolverName } from '../../shared/names';
import { isCapitalised, isElementName } from '../../shared/parse/nodes';
import { dialectName, outlet, refuseBuiltin, undeclaredTag } from '../builtins';
import type { Context } from '../context';
import { domElement } from '../dom/element';
import { property } from '../expressions/members';
import { letBlock } from '../handlebars/let';
import { lower } from '../lower';
import { render } from '../render';
import { type Builtin, constantOf, isOnly, type Markup, NULLISH, BOOLEAN, stringOf, type Value } from '../values';
import { declaredValue, THIS } from '../variables';
import { entriesOf, keyOf } from './attributes';
import { childrenOf, renderAll, withoutComments } from './children';
import { component, inlineComponent } from './component';
import { dynamicTag } from './dynamic-tag';

type TagName = t.JSXOpeningElement['name'];

function resolved(name: string, parent: string, node: t.Node, cx: Context): Builtin {
  if (!/^[A-Z][\w$]*$/.test(name)) throw cx.unit.file.error('invalid-tag', node);
  return { kind: 'builtin', origin: 'component', name: parent + resolverName(name), node };
}

function tagValue(node: TagName, cx: Context): Value {
  if (node.type === 'JSXNamespacedName') throw cx.unit.file.error('invalid-tag', node);
  if (node.type === 'JSXMemberExpression') {
    const object = tagValue(node.object, cx);
    const { name } = node.property;
    const isNested =
      object.kind === 'builtin' &&
      object.origin === 'component' &&
      !cx.scope.outer.find(cx.unit.file.textOf(node).split('.')[0]!);
    return isNested ? resolved(name, `${object.name}/`, node, cx) : property(object, name, node, cx);
  }
  const { name } = node;
  if (name === 'this') return THIS;
  const known = declaredValue(name, node, cx) ?? undeclaredTag(name, node) ?? dialectName(name, node);
  return known ?? (isCapitalised(name) ? resolved(name, '', node, cx) : property(THIS, name, node, cx));
}

function inElement(tag: Builtin, node: t.JSXElement, cx: Context): Node[] {
  cx.unit.file.requireEmber('3.20', node, '`<InElement>`');
  const entries = entriesOf(node, cx);
  const [target, insertBefore, replace] = ['target', 'insertBefore', 'replace'].map((name) =>
    entries.find((entry) => entry.name === name),
  );
  const known = [target, insertBefore, replace].filter(Boolean);
  if (!target || entries.length > known.length || (insertBefore && !isOnly(insertBefore.value, NULLISH)))
    refuseBuiltin(tag, cx);
  const replaces =
    replace && (constantOf(replace.value) ?? needsJavaScript(replace.node, 'A `replace` that may change')).value;
  const body = repeating();
  const inside = { ...cx, home: body };
  body.nodes = renderAll(childrenOf(node, inside), inside);
  // Without `insertBefore`, Ember would first empty the target.
  return [block('in-element', lower(target.value, cx), body, replaces ? [] : [['insertBefore', literal(null)]])];
}

function builtinTag(tag: Builtin, node: t.JSXElement, cx: Context): Node[] {
  if (tag.origin === 'component') return component(tag, node, cx);
  if (tag.name === 'InElement') return inElement(tag, node, cx);
  if (tag.name === 'Let' && tag.origin === 'dialect') return letBlock(tag, node, cx);
  const children = childrenOf(node, cx);
  const [extra] = entriesOf(node, cx);
  if (tag.name === 'Outlet' && !extra && !withoutComments(children).length) return render(outlet(tag), cx);
  if (tag.name !== 'Fragment' && tag.name !== 'StrictMode') return refuseBuiltin(tag, cx);
  if (extra) throw cx.unit.file.error('invalid-usage', extra.node, tag.name, 'it with no prop but `key`');
  return renderAll(children, cx);
}

function renderTag(tag: Value, node: t.JSXElement, cx: Context): Node[] {
  const { file } = cx.unit;
  file.spend(node);
  const name = stringOf(tag);
  if (name !== undefined) return [domElement(name, node, cx)];
  switch (tag.kind) {
    case 'choice': {
      // The falsy side of `&&` is no tag at all.
      const otherwise = tag.operator === '&&' ? [] : renderTag(tag.otherwise, node, cx);
      return [ifBlock(tag.test, renderTag(tag.then, node, cx), otherwise)];
    }
    case 'builtin':
      return builtinTag(tag, node, cx);
    case 'closure':
      return inlineComponent(tag, node, cx);
    case 'plain':
    case 'deferred':
      if (tag === THIS) break;
      return isOnly(tag, NULLISH | BOOLEAN) ? [] : dynamicTag(tag, node, cx);
    default:
  }
  throw file.error('invalid-tag', node.openingElement.name);
}

function renderElement(node: t.JSXElement, cx: Context): Node[] {
  const { name } = node.openingElement;
  const isElement = name.type === 'JSXIdentifier' && name.name !== 'this' && isElementName(name.name);
  return isElement ? [domElement(name.name, node, cx)] : renderTag(tagValue(name, cx), node, cx);
}

export function renderMarkup({ node, isKeyed }: Markup, cx: Context): Node[] {
  if (node.type === 'JSXFragment') return renderAll(childrenOf(node, cx), cx);
  const key = isKeyed ? undefined : keyOf(node, cx);
  if (!key) return renderElement(node, cx);
  // A list of one, whose row is replaced when the key changes.
  const body = repeating();
  body.nodes = renderElement(node, { ...cx, home: body });
  return [block('each', keyword('array', [lower(key, cx)]), body, [['key', literal('@identity')]])];
}
