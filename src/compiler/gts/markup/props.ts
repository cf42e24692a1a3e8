// The props of a tag, with each spread written out as far as its keys are known.
import * as t from '@babel/types';
import ts from 'typescript';
import { attributeName, expressionOf } from '../../shared/markup/jsx-attributes';
import { isSegment } from '../../shared/names';
import { staticKey, withoutTypes } from '../../shared/parse/nodes';
import { type Context, localOf, propStandIn, standIn } from '../context';
import { spreadModifier } from '../dialect';
import { codeOf, memberCode } from '../script/values';
import { membersOf } from '../types/checker';
import { type Kinds, kindsOf, kindsOfType } from '../types/kinds';
import { call } from './nodes';

export interface Prop {
  name: string;
  node: t.Node;
  /** From a spread that may not have it. */
  isOptional?: boolean;
  /** For a spread: the keys that go elsewhere. */
  taken?: string[];
}

/** Stands among the props where the caller's attributes go. */
export const SPLAT = '...attributes';
/** Stands for a spread whose keys only the run time knows. */
export const UNKNOWN_SPREAD = '...';

/** An object with more keys than this, such as all of an element's attributes, is not written out. */
const MAX_KEYS = 20;

const isReserved = (name: string) => name === 'key' || name === 'ref';

/** `wanted` are the props that the receiver takes by name. */
function spreadOfProps(omitted: string[], wanted: string[], node: t.Node, cx: Context): Prop[] {
  const component = cx.component!;
  const { named, promoted } = component.contract;
  const offered = [...wanted, 'children'].filter((name) => component.mayGet(name));
  const names = [
    ...new Set([...named, ...promoted, ...(component.contract.takesAll ? component.allProps() : []), ...offered]),
  ].filter((name) => !omitted.includes(name) && name !== 'key');
  return [...names.map((name) => ({ name, node: propStandIn(name), isOptional: true })), { name: SPLAT, node }];
}

function spreadOfObject(node: t.Node, wanted: string[], cx: Context): Prop[] {
  const { file } = cx;
  const type = file.typeOf(node);
  const objects = membersOf(type).filter(
    ({ flags }) =>
      !(
        flags &
        (ts.TypeFlags.BooleanLike |
          ts.TypeFlags.Null |
          ts.TypeFlags.VoidLike |
          ts.TypeFlags.StringLike |
          ts.TypeFlags.NumberLike)
      ),
  );
  const keys = [...new Set(objects.flatMap((object) => object.getProperties().map(({ name }) => name)))];
  const isOpen = objects.some(
    (object) => !(object.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || object.getStringIndexType(),
  );
  const isKnown =
    !isOpen &&
    keys.length <= MAX_KEYS &&
    keys.every(isSegment) &&
    !kindsOf(node, cx).every((kind) => kind === 'unknown');
  const code = codeOf(node, cx, ['propsOf']);
  const props = (isKnown ? keys : wanted.filter((name) => isOpen || !keys.length || keys.includes(name)))
    .filter((name) => !isReserved(name))
    .map((name): Prop => {
      const types = objects.flatMap((object) => file.checker.propertyType(object, name) ?? []);
      const kinds: Kinds = types.length
        ? types.flatMap((found) => kindsOfType(found, file.checker))
        : (['unknown'] as const);
      const isCertain =
        types.length === membersOf(type).length && !kinds.includes('nullish') && !kinds.includes('unknown');
      const value = { code: memberCode(code, name, cx)!, kinds: isCertain ? kinds : [...kinds, 'nullish' as const] };
      return { name, node: standIn({ value }), isOptional: !isCertain };
    });
  return isKnown
    ? props
    : [...props, { name: UNKNOWN_SPREAD, node: standIn({ value: { code, kinds: ['object'] } }), taken: wanted }];
}

function spreadOf(argument: t.Node, wanted: string[], cx: Context): Prop[] {
  const node = withoutTypes(argument);
  const modifier = spreadModifier(node, cx);
  if (modifier) return [{ name: `mod-...${node.start}`, node: standIn({ value: { code: modifier, kinds: [] } }) }];
  const local = localOf(node, cx);
  if (local?.kind === 'props') return spreadOfProps(local.omitted, wanted, node, cx);
  const parts = t.isObjectExpression(node) && !cx.given.has(argument) ? node.properties : undefined;
  const written = parts?.map((part) => {
    if (t.isSpreadElement(part)) return spreadOf(part.argument, wanted, cx);
    const name = t.isObjectProperty(part) ? staticKey(part.key, part.computed) : undefined;
    return name === undefined ? undefined : [{ name, node: (part as t.ObjectProperty).value }];
  });
  return written?.every((props) => !!props) ? written.flat() : spreadOfObject(argument, wanted, cx);
}

/** A later prop replaces an earlier one, unless it is absent. */
function merged(earlier: Prop, later: Prop, cx: Context): Prop {
  if (!later.isOptional) return later;
  const code = call(cx.draft.use('withDefault'), codeOf(later.node, cx), codeOf(earlier.node, cx));
  const kinds = [...kindsOf(later.node, cx).filter((kind) => kind !== 'nullish'), ...kindsOf(earlier.node, cx)];
  return { ...earlier, node: standIn({ value: { code, kinds } }) };
}

export const hasContent = ({ children }: t.JSXElement): boolean =>
  children.some((child) =>
    t.isJSXText(child)
      ? /^[ \t]+$|\S|\xa0/.test(child.value)
      : !t.isJSXEmptyExpression((child as t.JSXExpressionContainer).expression),
  );

/** What stands between the tags, as one expression. */
export function childrenOf(element: t.JSXElement): t.Node {
  const children = element.children.filter((child) => !t.isJSXText(child) || /^[ \t]+$|\S|\xa0/.test(child.value));
  const [only, other] = children;
  if (only && !other && !t.isJSXText(only)) return t.isJSXExpressionContainer(only) ? only.expression : only;
  const [start, end] = [element.openingElement.end, element.closingElement!.start];
  return {
    ...t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), element.children),
    start,
    end,
    extra: { parent: element },
  };
}

export function propsOf(element: t.JSXElement, wanted: string[], cx: Context): Prop[] {
  const written = element.openingElement.attributes.flatMap((attribute): Prop[] => {
    if (t.isJSXSpreadAttribute(attribute)) return spreadOf(attribute.argument, wanted, cx);
    const name = attributeName(attribute);
    const node = expressionOf(attribute) ?? t.booleanLiteral(true);
    if (name === 'attributes' && !attribute.value) return [{ name: SPLAT, node: attribute }];
    // JSX turns a line break in an attribute, with its indentation, into one space.
    const isWrapped = t.isStringLiteral(attribute.value) && attribute.value.value.includes('\n');
    return [
      {
        name,
        node:
          isWrapped && name === 'className'
            ? t.stringLiteral((node as t.StringLiteral).value.replace(/\n\s+/g, ' '))
            : node,
      },
    ];
  });
  if (hasContent(element)) written.push({ name: 'children', node: childrenOf(element) });

  const props: Prop[] = [];
  for (const prop of written) {
    const at = prop.name === UNKNOWN_SPREAD ? -1 : props.findIndex(({ name }) => name === prop.name);
    props.push(at < 0 ? prop : merged(props.splice(at, 1)[0]!, prop, cx));
  }
  return props;
}

export function take(props: Prop[], name: string): Prop | undefined {
  const at = props.findIndex((prop) => prop.name === name);
  return at < 0 ? undefined : props.splice(at, 1)[0];
}
