// A tree of HTML elements as a Glimmer template with holes. addon/-private/elements/shape.ts describes the format.
import * as t from '@babel/types';
import { HANDLER_PROP } from '../../../../addon/-private/dom/events';
import {
  block,
  type Body,
  type Element,
  emptyElement,
  type Expr,
  ifBlock,
  keyword,
  literal,
  type Local,
  type Node,
  type Path,
  path,
  repeating,
  runtime,
} from '../../shared/ir';
import { CONTROLS, fixedStyle, fixedText, isLossy, lossAtTimes, printedName } from '../../shared/markup/dom-attributes';
import { STATEFUL_ELEMENTS } from '../../shared/markup/elements';
import { attributeName, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import { staticKey } from '../../shared/parse/nodes';
import { printTemplate } from '../../shared/print/print';
import { call, morph, object, property, text } from '../build';
import type { Module } from '../module';
import { childrenOf } from './children';
import { tagNameOf } from './fast-path';
import type { InPlace } from './plans';

/** Props that Glimmer cannot write as React does, or that may be functions. */
const BOUND =
  /^(on|style$|muted$|selected$|checked$|default(Value|Checked)$|action$|formAction$|suppress[A-Z]|inner(HTML|Text)$|textContent$)/;
const INITIAL_ATTRIBUTES = new Map([
  ['value', 'value'],
  ['defaultValue', 'value'],
  ['checked', 'checked'],
  ['defaultChecked', 'checked'],
]);

function fixedValueOf(node: t.Node | undefined): { value: unknown } | undefined {
  if (!node) return { value: true };
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) return { value: node.value };
  return t.isUnaryExpression(node, { operator: '-' }) && t.isNumericLiteral(node.argument)
    ? { value: -node.argument.value }
    : undefined;
}

function fixedStyleOf(node: t.Node | undefined): string | undefined {
  if (t.isStringLiteral(node)) return node.value;
  if (!t.isObjectExpression(node)) return undefined;
  const entries = node.properties.flatMap((each): [string, unknown][] => {
    const [key, fixed] = t.isObjectProperty(each) ? [staticKey(each.key, each.computed), fixedValueOf(each.value)] : [];
    return key !== undefined && fixed ? [[key, fixed.value]] : [];
  });
  return entries.length === node.properties.length ? fixedStyle(entries) : undefined;
}

/** One shape: its values, in the order in which JavaScript evaluates them, its description, and its markup. */
class ShapeBuilder {
  readonly values: t.Node[] = [];
  private parts = 0;

  /** `fields` is where the template finds this shape's holes. */
  constructor(
    private readonly fields: Path,
    private readonly module: Module,
  ) {}

  private field(name: string): Path {
    return path(this.fields.head, [...this.fields.tail, name]);
  }

  private addValue(value: t.Node): [slot: t.NumericLiteral, field: Path] {
    const slot = this.values.push(value) - 1;
    return [t.numericLiteral(slot), this.field(`v${slot}`)];
  }

  private prop(prop: string, value: t.Node | undefined, element: Element): { spec: t.Node; isBound?: boolean } {
    const tag = element.tag as string;
    const name = printedName(prop, tag);
    const print = (printed: Expr, as = name) => void element.attributes.push({ name: as, value: printed });
    const fixed = fixedValueOf(value);
    const isValue = CONTROLS.has(tag) && INITIAL_ATTRIBUTES.has(prop);
    const isAttribute = !isValue && (!BOUND.test(prop) || (!!fixed && /^(action|formAction|on[a-z].*)$/.test(prop)));

    const fixedAttribute =
      prop === 'style' ? fixedStyleOf(value) : fixed && isAttribute ? fixedText(fixed.value, name, tag) : undefined;
    if (fixedAttribute !== undefined) {
      if (fixedAttribute !== null && (fixedAttribute || prop !== 'style')) print(literal(fixedAttribute));
      const isText = t.isStringLiteral(value);
      return { spec: isText ? text(value.value) : object({ fixed: value ?? t.booleanLiteral(true) }) };
    }
    const [slot, field] = this.addValue(
      t.isStringLiteral(value) ? text(value.value) : (value ?? t.booleanLiteral(true)),
    );
    if (isAttribute && !isLossy(name, tag) && !lossAtTimes(name, tag)) {
      print(field);
      return { spec: slot };
    }
    // Written once, for the sake of FastBoot.
    const initial = isValue
      ? tag === 'input' && INITIAL_ATTRIBUTES.get(prop)
      : lossAtTimes(name, tag) === 'laterValues' && name;
    if (initial && !element.attributes.some((each) => each.name === initial))
      print(keyword('unbound', [field]), initial);
    return { spec: object({ bound: slot }), isBound: true };
  }

  private hole(value: t.Node, inPlace: InPlace | undefined): { spec: t.Node; nodes: Node[] } {
    const [slot, field] = this.addValue(value);
    if (!inPlace) return { spec: slot, nodes: [{ type: 'append', value: field }] };
    if (inPlace.kind === 'each') {
      const body: Body = repeating();
      const row: Local = { kind: 'local', hint: 'row', home: body };
      const { shape, markup } = compileShape(inPlace.elements[0]!, path(row), this.module);
      Object.assign(body, { params: [row], nodes: [markup] });
      return {
        spec: object({ slot, each: shape }),
        nodes: [block('each', field, body, [['key', literal('@identity')]])],
      };
    }
    const branches = inPlace.elements.map((element, index) => {
      const fields = this.field(`v${slot.value}_${index}`);
      return { fields, ...compileShape(element, fields, this.module) };
    });
    return {
      spec: object({ slot, oneOf: t.arrayExpression(branches.map(({ shape }) => shape)) }),
      nodes: branches.reduceRight((rest: Node[], { fields, markup }) => [ifBlock(fields, [markup], rest)], []),
    };
  }

  part(node: t.JSXElement): { tree: t.ArrayExpression; markup: Element } {
    const { plans } = this.module;
    const tag = tagNameOf(node);
    const index = this.parts++;
    const markup = emptyElement(tag, node);
    // The run time can keep only an element that it has been handed.
    let needsElement = STATEFUL_ELEMENTS.has(tag);
    const props = (node.openingElement.attributes as t.JSXAttribute[]).flatMap((attribute) => {
      const prop = attributeName(attribute);
      if (prop === 'key') return [];
      const { spec, isBound } = this.prop(prop, expressionOf(attribute), markup);
      needsElement ||= !!isBound || HANDLER_PROP.test(prop) || /^(contentEditable|tabIndex)$/.test(prop);
      // Only the dialect takes a string for `style`.
      return property(prop === 'style' && t.isStringLiteral(spec) ? 'attr-style' : prop, spec);
    });
    if (needsElement) markup.modifiers.push(runtime('bind', [this.fields, literal(index)]));

    const children = childrenOf(node).map((child) => {
      if (typeof child === 'string' || t.isStringLiteral(child)) {
        const content = typeof child === 'string' ? child : child.value;
        markup.children.push({ type: 'text', text: content });
        return text(content);
      }
      if (plans.parts.has(child)) {
        const inner = this.part(child as t.JSXElement);
        markup.children.push(inner.markup);
        return inner.tree;
      }
      const { spec, nodes } = this.hole(child, plans.inPlace.get(child));
      markup.children.push(...nodes);
      return spec;
    });
    return { tree: t.arrayExpression([text(tag), t.objectExpression(props), ...(children as t.Expression[])]), markup };
  }
}

/** Turns the element into `fill(shape, values, key)`. With `printed`, the shape gets a template of its own. */
function compileShape(
  node: t.JSXElement,
  fields: Path,
  module: Module,
  printed = false,
): { shape: t.Identifier; markup: Element } {
  const builder = new ShapeBuilder(fields, module);
  const { tree, markup } = builder.part(node);
  const scope = new Map<string, t.Identifier>();
  const spell = ({ kind, name }: { kind: string; name: string }) =>
    kind === 'runtime' ? scope.set(name, module.use(name)).get(name)!.name : name;
  const template = printed ? printTemplate({ body: repeating([markup]), locals: [] }, module.file, spell) : '';
  const identity = JSON.stringify([template, tree], (key, value: unknown) =>
    /^(start|end|loc|extra)$/.test(key) ? undefined : value,
  );
  const shape = module.hoist(`${markup.tag as string}Shape`, identity, () =>
    call(module.use('shape'), tree, ...(printed ? [module.precompile(template, [...scope.values()], true)] : [])),
  );
  const keyAttribute = findAttribute(node, 'key');
  const key = keyAttribute && (expressionOf(keyAttribute) ?? t.booleanLiteral(true));
  const values = t.arrayExpression(builder.values as t.Expression[]);
  const args = key ? [values, t.isStringLiteral(key) ? text(key.value) : key] : builder.values.length ? [values] : [];
  morph(node, call(module.use('fill'), shape, ...args));
  return { shape, markup };
}

export function compileShaped(node: t.JSXElement, module: Module): void {
  compileShape(node, path({ kind: 'argument', name: 'view' }), module, true);
}
