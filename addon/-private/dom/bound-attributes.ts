// `attr-name={value}` in a function, by the rules that Ember has for `name={{value}}`.
import { attributeText, kindOf, namespaceOf } from './attributes';

/** Marks a value that was written between braces. Text in quotes is only ever an attribute. */
export class BoundValue {
  constructor(readonly value: unknown) {}
}

export const bound = (value: unknown): BoundValue => new BoundValue(value);

/** These properties can only be read, or do not reach the attribute in every browser. */
const NEVER_PROPERTIES = /^(autocorrect|form|list|style)$/i;

function textOf(value: unknown, name: string, tag: string): string | null {
  if (value == null || value === false || typeof value === 'function' || !(value as object).toString) return null;
  const text = value === true ? '' : String(value);
  return text && kindOf(name, tag) === 'url' ? attributeText(text, name, tag) : text;
}

export function writeBound(element: Element, tag: string, name: string, value: unknown, isNew: boolean): void {
  const isAttribute = NEVER_PROPERTIES.test(name) || !!element.namespaceURI?.endsWith('/svg');
  const property = isAttribute ? undefined : [name, name.toLowerCase()].find((each) => each in element);
  const isUnsafe = kindOf(name, tag) === 'url' && !!value && textOf(value, name, tag) === null;
  if (property === 'value' && /^(input|textarea)$/.test(tag)) {
    const text = value == null ? '' : String(value);
    if (Reflect.get(element, property) !== text || isNew) Reflect.set(element, property, text);
  } else if (property && !isUnsafe) {
    if (value != null || !isNew) Reflect.set(element, property, value);
    if (value == null) element.removeAttribute(name);
  } else {
    const [text, namespace] = [textOf(value, name, tag), namespaceOf(name)];
    if (text === null) element.removeAttribute(name);
    else if (namespace && element.setAttributeNS) element.setAttributeNS(namespace, name, text);
    else element.setAttribute(name, text);
  }
}
