// The attributes and modifiers of an element or a component.
import { calleeName, type Element, type Expr, type Invocation, keyword, runtime } from '../shared/ir';
import { attributeValue } from './attributes';
import type { Expressions } from './expressions';
import { withoutFalse } from './logic';
import { noted } from './notes';
import { selectOptions } from './select';
import { operands, valueOf } from './shapes';
import { styleOfObject, styleOfText } from './styles';

/** Not `size`, whose property throws for null. */
const SET_AS_PROPERTY = /^(width|height|draggable|spellcheck)$/i;

const isFieldState = ({ tag }: Element, name: string): boolean =>
  (tag === 'input' || tag === 'textarea') && (name === 'value' || name === 'checked');

/** A handler that a condition chooses is meant to be absent at times, so it keeps its guard. */
function listener(on: Invocation): Invocation {
  const [type, guarded] = on.params as [Expr, Expr];
  const [given] = [...operands(guarded, 'optional'), ...operands(guarded, 'jsx-handler')];
  if (!given) return on;
  const handler = withoutFalse(given);
  const isChosen = /^(if|unless)$/.test(calleeName(handler) ?? '');
  const isCertain = calleeName(handler) === 'fn';
  const plain = isChosen
    ? runtime(calleeName(guarded)!, [handler])
    : isCertain
      ? handler
      : noted(handler, 'absent-handler');
  return keyword('on', [type, valueOf(type) === 'focusout' ? noted(plain, 'blur') : plain], on.named);
}

/** Moves one prop of `jsx-props` to where Ember has a place for it, and says whether there is one. */
function placeProp(element: Element, name: string, value: Expr): boolean {
  const { tag, attributes, modifiers } = element;
  if (name === 'style') {
    const style = styleOfObject(value);
    return !!style && !!modifiers.push(style);
  }
  if (name === 'value' && tag === 'select') return selectOptions(element, value);
  if (isFieldState(element, name)) attributes.push({ name, value });
  else if (SET_AS_PROPERTY.test(name) && value.type !== 'literal')
    attributes.push({ name: name.toLowerCase(), value: noted(value, 'property') });
  else return false;
  return true;
}

/** Its children and blocks are already plain. */
export function plainElement(written: Element, expressions: Expressions): Element {
  const { tag } = written;
  const element: Element = {
    ...written,
    tag: typeof tag === 'string' ? tag : expressions.name(tag),
    attributes: [],
    modifiers: [],
  };
  for (const { name, value } of written.attributes) {
    // The stand-in for a named block: a component in Handlebars asks `has-block`.
    if (operands(value, 'jsx-block').length) continue;
    const text = name === 'style' ? valueOf(value) : undefined;
    const style = typeof text === 'string' && styleOfText(text);
    if (style) element.modifiers.push(style);
    else element.attributes.push({ name, value: value && attributeValue(tag, name, value, expressions) });
  }
  for (const each of written.modifiers) {
    const modifier = expressions.operandsOf(each);
    if (calleeName(modifier) !== 'jsx-props') {
      element.modifiers.push(calleeName(modifier) === 'on' ? listener(modifier) : modifier);
      continue;
    }
    const named = modifier.named.filter(([name, value]) => !placeProp(element, name, value));
    if (named.length || modifier.params.length) element.modifiers.push({ ...modifier, named });
  }
  for (const attribute of element.attributes)
    if (attribute.value && isFieldState(element, attribute.name))
      attribute.value = noted(attribute.value, 'changed-field');
  return element;
}
