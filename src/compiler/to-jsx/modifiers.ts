// Modifiers, and `{{on}}` as one of React's handlers where that hears the same events.
import type { ASTv1 as G } from '@glimmer/syntax';
import { isCustomElement } from '../../../addon/-private/dom/events/names';
import { CONTROLS } from '../shared/markup/dom-attributes';
import { words } from '../shared/names';
import { call, code, literal } from './code';
import type { Place } from './conversion';
import { argumentsOf, expression, namedFields } from './expressions';
import { attribute } from './jsx';
import { usedAs } from './shapes';
import { stringOf } from './syntax';

const byEvent = (props: string) => new Map([...words(props)].map((name) => [name.toLowerCase(), `on${name}`]));

const SAME_EVENTS = byEvent(
  'Click ContextMenu Copy Cut DragEnd DragEnter DragLeave DragOver DragStart Drop Input KeyDown KeyUp MouseDown ' +
    'MouseMove MouseOut MouseOver MouseUp Paste PointerDown PointerMove PointerUp Submit',
).set('dblclick', 'onDoubleClick');

const SIMILAR_EVENTS = byEvent('Blur Change Focus KeyPress MouseEnter MouseLeave Scroll TouchEnd TouchMove TouchStart')
  .set('focusin', 'onFocus')
  .set('focusout', 'onBlur');

const HARMLESS_MODIFIERS = /^(action|autofocus|did-insert|did-update|on|style|will-destroy)$/;

const eventOf = (node: G.ElementModifierStatement, place: Place): string | undefined =>
  place.freeName(node) === 'on' ? stringOf(node.params[0]) : undefined;

function reactHandler(
  node: G.ElementModifierStatement,
  { tag, modifiers }: G.ElementNode,
  place: Place,
): string | undefined {
  const { cx } = place;
  const handlerOf = (modifier: G.ElementModifierStatement) => {
    const event = eventOf(modifier, place) ?? '';
    return SAME_EVENTS.get(event) ?? (cx.options.plain ? SIMILAR_EVENTS.get(event) : undefined);
  };
  const [event = '', prop] = [eventOf(node, place), handlerOf(node)];
  const isAlone = modifiers.every((other) => other === node || handlerOf(other) !== prop);
  // React's handler runs after the element's own listeners, which a later modifier may add.
  const isLast = modifiers
    .slice(modifiers.indexOf(node) + 1)
    .every((other) => HARMLESS_MODIFIERS.test(place.freeName(other) ?? ''));
  if (!prop || !isAlone || !isLast || node.params.length !== 2 || node.hash.pairs.length || isCustomElement(tag))
    return undefined;
  // React keeps the mouse from a disabled control.
  const differs = !SAME_EVENTS.has(event) || (event.startsWith('mouse') && (tag === 'button' || CONTROLS.has(tag)));
  if (differs && !cx.options.plain) return undefined;
  const handler = usedAs('function', expression(node.params[1]!, place));
  return `${differs ? cx.marks.add(node, 'event') : ''}${prop}={${handler.text}}`;
}

function modifier(node: G.ElementModifierStatement, { modifiers }: G.ElementNode, place: Place): string {
  const { names } = place.cx;
  const name = place.freeName(node);
  if (name === 'on' && node.params.length === 2) {
    const [event, handler] = node.params.map((param) => expression(param, place));
    const options = node.hash.pairs.length ? [code(namedFields(node, place))] : [];
    return `{...${call(names.use('on'), [event!, usedAs('function', handler!), ...options]).text}}`;
  }
  const args = argumentsOf(node, place);
  const isAlone = modifiers.every((other) => other === node || place.freeName(other) !== name);
  // TypeScript rejects both the comma of `mod-name={(a, b)}` and a repeated name.
  if (name && /^[a-z][a-z\d-]*$/.test(name) && args.length < 2 && isAlone)
    return !args[0]
      ? `mod-${name}`
      : args[0].text === 'true'
        ? `mod-${name}={true}`
        : attribute(`mod-${name}`, args[0]);
  return `{...${call(names.use('applyModifier'), [name ? literal(name) : usedAs('object', expression(node.path, place)), ...args]).text}}`;
}

export function modifiersOf(element: G.ElementNode, isComponent: boolean, place: Place): string[] {
  return element.modifiers.map(
    (node) =>
      place.cx.marks.add(node) +
      ((!isComponent && reactHandler(node, element, place)) || modifier(node, element, place)),
  );
}
