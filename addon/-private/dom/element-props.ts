// React's props, applied to a DOM element.
import type { Props } from '../values';
import { attributeName, attributeText, kindOf, memoized, namespaceOf, words } from './attributes';
import { BoundValue, writeBound } from './bound-attributes';
import { listenOn, listenToProp } from './events/handlers';
import { listenToType } from './events/listen';
import { HANDLER_PROP, isCustomElement } from './events/names';
import { submitAction } from './form-actions';
import { CONTROL_PROPS, CONTROLS } from './form-controls';
import { declarationsOf, updateStyle } from './style';

const NOT_ATTRIBUTES = words(`autoFocus children dangerouslySetInnerHTML defaultChecked defaultValue innerHTML
  ember:in-place innerText key ref style suppressContentEditableWarning suppressHydrationWarning textContent`);

/** React sets these as properties: the attribute counts only when the browser's parser makes the element. */
const LIVE_FLAGS = words('muted selected checked');

export const htmlOf = (props: Props | undefined): unknown =>
  (props?.['dangerouslySetInnerHTML'] as Props | undefined)?.['__html'];

/** `className`, with the classes that the dialect adds. */
export function classOf({ class: plain, className, 'attr-class': added }: Props): string | null {
  if (plain == null && added == null) return attributeText(className);
  const texts = [plain, className, added === true ? '' : added]
    .map((value) => attributeText(value))
    .filter((text) => text !== null);
  return texts.length ? texts.join(' ') : null;
}

export const nameOfProp = (prop: string): string =>
  prop.startsWith('attr-') ? prop.slice('attr-'.length) : attributeName(prop);

/** What a prop's name says about it. */
const ruleFor = memoized((prop) => {
  const name = nameOfProp(prop);
  return {
    name,
    namespace: namespaceOf(name),
    // Spread data must not become script.
    isAttribute: !NOT_ATTRIBUTES.has(prop) && /^(?!on.|mod-)[a-z_][\w:.-]*$/i.test(name),
    isAsWritten: name !== attributeName(prop),
    isHandler: HANDLER_PROP.test(prop),
    isProperty: /^on[a-z]/.test(prop),
    isLiveFlag: LIVE_FLAGS.has(prop),
    isOfControl: CONTROL_PROPS.has(prop),
    mayBeCustom: !NOT_ATTRIBUTES.has(prop) && name !== 'class',
  };
});

/** Writes a prop as an attribute, if it is one. This much also works on the server. */
export function writeAttribute(element: Element, tag: string, prop: string, props: Props, isNew = false): void {
  const { name, namespace, isAttribute, isAsWritten } = ruleFor(prop);
  const value = props[prop];
  if (value instanceof BoundValue) return writeBound(element, tag, name, value.value, isNew);
  if (!isAttribute) return;
  const isText =
    isAsWritten && (value === true || (typeof value === 'string' && (!value || kindOf(name, tag) !== 'url')));
  const text =
    name === 'class' ? classOf(props) : isText ? (value === true ? '' : value) : attributeText(value, name, tag);
  if (text === null) return isNew ? undefined : element.removeAttribute(name);
  if (!namespace || !element.setAttributeNS) return element.setAttribute(name, text);
  // Ember 3.16 has written it without its namespace, and there must not be two.
  element.removeAttributeNS(null, name);
  element.setAttributeNS(namespace, name, text);
}

function writeCustom(element: Element, tag: string, prop: string, props: Props): void {
  const value = props[prop];
  if (prop in element) Reflect.set(element, prop, value);
  else if (!ruleFor(prop).isAttribute || ruleFor(prop).isAsWritten || /^(aria|data)-/.test(prop))
    writeAttribute(element, tag, prop, props);
  else if (value == null || value === false || /^(function|symbol)$/.test(typeof value)) element.removeAttribute(prop);
  // Nothing is known of its attributes, so React writes each as it is given.
  else element.setAttribute(prop, value === true ? '' : String(value));
}

function writeProp(element: Element, tag: string, prop: string, props: Props, previous: Props | undefined): void {
  const value = props[prop];
  const rule = ruleFor(prop);
  const isCustom = rule.mayBeCustom && isCustomElement(tag);
  if (value instanceof BoundValue) {
    const before = previous?.[prop];
    if (!(before instanceof BoundValue && Object.is(before.value, value.value)))
      writeAttribute(element, tag, prop, props, !previous);
  } else if (typeof value === 'function' && (rule.isHandler || (isCustom && prop.startsWith('on')))) {
    if (typeof previous?.[prop] !== 'function') listenOn(element, prop);
  } else if (prop === 'style') {
    updateStyle(element, declarationsOf(value), declarationsOf(previous?.[prop]));
  } else if (rule.isProperty && prop in element) {
    Reflect.set(element, prop, typeof value === 'function' ? value : null);
  } else if (isCustom) {
    writeCustom(element, tag, prop, props);
  } else if (rule.isOfControl && CONTROLS.has(tag)) {
    // It is put back after each change, with or without a handler.
    listenToProp('onChange');
  } else if (rule.isLiveFlag) {
    Reflect.set(element, prop, attributeText(value, prop) !== null);
  } else {
    if (typeof value === 'function' && (prop === 'action' || prop === 'formAction'))
      listenToType('submit').afterHandlers = submitAction;
    writeAttribute(element, tag, prop, props, !previous);
  }
}

/** All but a control's value, which `updateControl` writes. `previous` are the props that the element shows. */
export function writeProps(element: Element, tag: string, props: Props, previous?: Props): void {
  for (const prop in previous) if (!(prop in props)) writeProp(element, tag, prop, props, previous);
  for (const prop in props) {
    if (prop !== 'children' && props[prop] !== previous?.[prop]) writeProp(element, tag, prop, props, previous);
  }
  if (htmlOf(props) !== htmlOf(previous)) element.innerHTML = (htmlOf(props) as string | undefined) ?? '';
}
