// A tree of HTML elements as a Glimmer template with holes. addon/-private/ember/shape.ts describes the format.
import * as t from '@babel/types';
import {
  block,
  type Body,
  type Element,
  emptyElement,
  type Expr,
  type Head,
  literal,
  type Local,
  type Path,
  path,
  repeating,
} from '../../shared/ir';
import { CONTROLS, fixedStyle, fixedText, isLossy, lossAtTimes, printedName } from '../../shared/markup/dom-attributes';
import { attributeName, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import { staticKey } from '../../shared/parse/nodes';
import { printTemplate } from '../../shared/print/print';
import { call, morph, text } from '../build';
import type { Module } from '../module';
import { childrenOf } from './children';
import { tagNameOf } from './fast-path';

/** Props that Glimmer cannot write as React does, or that may be functions. */
const BOUND =
  /^(on|style$|muted$|selected$|checked$|default(Value|Checked)$|action$|formAction$|suppress[A-Z]|inner(HTML|Text)$|textContent$)/;
const CONTROL_PROPS = /^(value|checked|default(Value|Checked))$/;

type PropSpec = string | number | { fixed: unknown } | { bound: number };
type Tree = [tag: string, props: Record<string, PropSpec>, ...children: (string | number | Tree)[]];

function fixedValueOf(node: t.Node | undefined): { value: unknown } | undefined {
  if (!node) return { value: true };
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) return { value: node.value };
  return t.isUnaryExpression(node, { operator: '-' }) && t.isNumericLiteral(node.argument)
    ? { value: -node.argument.value }
    : undefined;
}

function fixedStyleOf(node: t.Node | undefined): { value: unknown; text: string | undefined } | undefined {
  if (t.isStringLiteral(node)) return { value: node.value, text: node.value };
  if (!t.isObjectExpression(node)) return undefined;
  const entries = node.properties.flatMap((each): [string, unknown][] => {
    const [key, fixed] = t.isObjectProperty(each) ? [staticKey(each.key, each.computed), fixedValueOf(each.value)] : [];
    return key !== undefined && fixed ? [[key, fixed.value]] : [];
  });
  return entries.length === node.properties.length
    ? { value: Object.fromEntries(entries), text: fixedStyle(entries) }
    : undefined;
}

/** One shape: its values, in the order in which JavaScript evaluates them, its description, and its markup. */
class ShapeBuilder {
  readonly values: t.Node[] = [];

  /** `fields` is where the template finds the holes' values. */
  constructor(
    private readonly fields: Head,
    private readonly module: Module,
  ) {}

  private addValue(value: t.Node): [slot: number, field: Path] {
    const slot = this.values.push(value) - 1;
    return [slot, path(this.fields, [`v${slot}`])];
  }

  private prop(prop: string, value: t.Node | undefined, element: Element): PropSpec {
    const tag = element.tag as string;
    const name = printedName(prop, tag);
    const print = (printed: Expr) => void element.attributes.push({ name, value: printed });
    const style = prop === 'style' ? fixedStyleOf(value) : undefined;
    const fixed = style ?? fixedValueOf(value);
    const isValue = CONTROLS.has(tag) && CONTROL_PROPS.test(prop);
    const isAttribute = !isValue && (!BOUND.test(prop) || (!!fixed && /^(action|formAction|on[a-z].*)$/.test(prop)));

    const fixedAttribute =
      prop === 'style' ? style?.text : fixed && isAttribute ? fixedText(fixed.value, name, tag) : undefined;
    if (fixedAttribute !== undefined) {
      if (fixedAttribute !== null && (fixedAttribute || prop !== 'style')) print(literal(fixedAttribute));
      return t.isStringLiteral(value) ? value.value : { fixed: fixed!.value };
    }
    const [slot, field] = this.addValue(
      t.isStringLiteral(value) ? text(value.value) : (value ?? t.booleanLiteral(true)),
    );
    if (isAttribute && !isLossy(name, tag) && !lossAtTimes(name, tag)) {
      print(field);
      return slot;
    }
    return { bound: slot };
  }

  part(node: t.JSXElement): { tree: Tree; markup: Element } {
    const { plans } = this.module;
    const tag = tagNameOf(node);
    const markup = emptyElement(tag, node);
    const props: Tree[1] = {};
    for (const attribute of node.openingElement.attributes as t.JSXAttribute[]) {
      const prop = attributeName(attribute);
      if (prop === 'key') continue;
      const spec = this.prop(prop, expressionOf(attribute), markup);
      // Only the dialect takes a string for `style`.
      props[prop === 'style' && typeof spec === 'string' ? 'attr-style' : prop] = spec;
    }

    const children = childrenOf(node).map((child) => {
      if (typeof child === 'string' || t.isStringLiteral(child)) {
        const content = typeof child === 'string' ? child : child.value;
        markup.children.push({ type: 'text', text: content });
        return content;
      }
      if (plans.parts.has(child)) {
        const inner = this.part(child as t.JSXElement);
        markup.children.push(inner.markup);
        return inner.tree;
      }
      const [slot, field] = this.addValue(child);
      markup.children.push({ type: 'append', value: field });
      return slot;
    });
    return { tree: [tag, props, ...children], markup };
  }
}

/** Turns the element into `fill(shape, values, key)`. A row's template is a whole list, which saves an invocation each. */
export function compileShaped(node: t.JSXElement, isRow: boolean, module: Module): void {
  const rows: Body = repeating();
  const row: Local = { kind: 'local', hint: 'row', home: rows };
  const builder = new ShapeBuilder(isRow ? row : { kind: 'argument', name: 'view' }, module);
  const { tree, markup } = builder.part(node);
  Object.assign(rows, { params: [row], nodes: [{ ...emptyElement('tbody', node), children: [markup] }] });
  const content = isRow
    ? block('each', path({ kind: 'this' }, ['all']), rows, [['key', literal('@identity')]])
    : markup;
  const template = printTemplate({ body: repeating([content]), locals: [] }, module.file, ({ name }) => name);
  const identity = JSON.stringify([template, tree]);
  const shape = module.hoist(`${markup.tag as string}Shape`, identity, () =>
    call(module.use(isRow ? 'rowShape' : 'shape'), t.valueToNode(tree), module.precompile(template, [], true)),
  );
  const keyAttribute = findAttribute(node, 'key');
  const key = keyAttribute && (expressionOf(keyAttribute) ?? t.booleanLiteral(true));
  const values = t.arrayExpression(builder.values as t.Expression[]);
  const args = key ? [values, t.isStringLiteral(key) ? text(key.value) : key] : builder.values.length ? [values] : [];
  morph(node, call(module.use('fill'), shape, ...args));
}
