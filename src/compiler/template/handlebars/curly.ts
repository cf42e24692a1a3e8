// What an invocation with curlies can say, and one with angle brackets cannot.
import { ARGUMENT_PREFIX, withoutPrefix } from '../../shared/handlebars-names';
import { block, type Element, type Expr, keyword, literal, type Named, type Node, repeating } from '../../shared/ir';
import { angleBracketName, isArgumentName, isSegment, resolverName } from '../../shared/names';
import type { Context } from '../context';
import { lower } from '../lower';
import { POSITIONAL, type Prop } from '../markup/attributes';
import { named } from '../share';
import { NAMED_BLOCKS_VERSION } from '../slots';
import type { Value } from '../values';

/** Positional arguments, and names such as `_id` that Ember reserves after an `@`. */
export function needsCurrying({ name }: Prop): boolean {
  const argument = withoutPrefix(name, ARGUMENT_PREFIX);
  return name === POSITIONAL || (!!argument && isSegment(argument) && !isArgumentName(argument));
}

/** The tag for a component, once `(component)` has given it those arguments. */
export function tagOf(callee: Value, curried: Prop[], cx: Context): Element['tag'] {
  const isByName = callee.kind === 'builtin';
  if (isByName && !curried.length) return angleBracketName(callee.name);
  const definition = isByName ? literal(callee.name) : lower(callee, cx, 'argument');
  if (!curried.length) return named(definition, 'Component', cx);
  const given = (value: Value) => lower(value, cx, 'handlebars');
  const params = curried.flatMap(({ value }) => (value.kind === 'deferred' && value.positional?.map(given)) || []);
  const fields: Named = curried
    .filter(({ name }) => name !== POSITIONAL)
    .map(({ name, value }) => [name.slice(ARGUMENT_PREFIX.length), given(value)]);
  return named(keyword('component', [definition, ...params], fields), 'Component', cx);
}

/** Before there were named blocks, only curlies could have an `{{else}}`. */
export function forOldEmber(element: Element, cx: Context): Node {
  const { tag, attributes, modifiers, blocks, origin } = element;
  const blockNamed = (wanted: string) => blocks.find(([name]) => name === wanted)?.[1];
  const inverse = blockNamed('else');
  if (!inverse || cx.unit.file.hasEmber(NAMED_BLOCKS_VERSION)) return element;
  if (modifiers.length || attributes.some(({ name }) => !name.startsWith('@')))
    cx.unit.file.requireEmber(NAMED_BLOCKS_VERSION, origin, 'An `else` block beside an attribute or a modifier');
  const subject: Expr = typeof tag === 'string' ? literal(resolverName(tag)) : tag;
  const fields: Named = attributes.map(({ name, value }) => [name.slice(1), value!]);
  return { ...block('component', subject, blockNamed('default') ?? repeating(), fields), inverse };
}
