import { attributeName, attributeText } from './attributes';
import { HANDLER_PROP, nativeEvent } from './events';
import { controlValue, setValue } from './form-controls';

export type Cleanup = (() => void) | undefined;
type Ref = ((element: Element | null) => unknown) | { current: Element | null } | null | undefined;

function attachRef(element: Element, ref: Ref): Cleanup {
  if (!ref) return;
  const assign = typeof ref === 'function' ? ref : (target: Element | null) => void (ref.current = target);
  const cleanup = assign(element);
  return typeof cleanup === 'function' ? (cleanup as Cleanup) : () => assign(null);
}

function listen(element: Element, prop: string, handler: unknown): Cleanup {
  if (typeof handler !== 'function') return;
  const [type, capture] = nativeEvent(prop, element.localName, element.getAttribute('type'));
  const listener = (event: Event) => void handler(event);
  element.addEventListener(type, listener, capture);
  return () => element.removeEventListener(type, listener, capture);
}

function setAttribute(element: Element, name: string, value: unknown): void {
  // Spread data must not become script.
  if (!/^(?!on.)[a-z_][\w:.-]*$/i.test(name)) return;
  const text = attributeText(value, name);
  const isScript = /(href|src|action)$/i.test(name) && /^javascript:/i.test(String(text).replace(/[\0- ]/g, ''));
  if (text === null || isScript) element.removeAttribute(name);
  else if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, text);
}

/** Applies one React prop other than `style`. Returns what undoes it, if a new value does not. */
export function setProp(element: Element, prop: string, value: unknown, isFirstRender: boolean): Cleanup {
  const control = element as HTMLInputElement;
  if (prop === 'ref') return attachRef(element, value as Ref);
  if (HANDLER_PROP.test(prop)) return listen(element, prop, value);
  if (prop === 'value' && element.matches('input,select,textarea')) return controlValue(element, value);

  if (prop === 'defaultValue') {
    if (isFirstRender) setValue(element, value);
    if ('defaultValue' in control) control.defaultValue = String(value ?? '');
  } else if (prop === 'defaultChecked') {
    if (isFirstRender) control.checked = !!value;
    control.defaultChecked = !!value;
  } else if (prop === 'autoFocus') {
    if (isFirstRender && value) control.focus();
  } else if (prop === 'dangerouslySetInnerHTML') {
    element.innerHTML = String(value ?? '');
  } else if (/^(checked|muted|selected)$/.test(prop)) {
    Reflect.set(element, prop, !!value);
  } else if (!/^(children$|key$|suppress[A-Z])/.test(prop)) {
    setAttribute(element, attributeName(prop), value);
  }
}
