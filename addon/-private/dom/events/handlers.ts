// Listening for any handler. An app whose handlers all have native events of their own leaves this out.
import { DERIVATIONS } from './derived';
import { listenToNative, listenToType } from './listen';
import { eventOf, HANDLER_PROP, isCustomElement } from './names';
import { handlersOf } from './sources';

const knownProps = new Set<string>();

/** Hears the events for one of React's handlers, such as `onChange`, from now on. */
export function listenToProp(prop: string): void {
  if (knownProps.has(prop)) return;
  knownProps.add(prop);
  const derivation = DERIVATIONS.find(({ props }) => props.test(prop));
  if (!derivation) return listenToNative(prop);
  for (const interest of derivation.types.map(listenToType)) {
    const isWanted = (derive: unknown) => derive === derivation.derive || interest.derive.includes(derive as never);
    interest.derive = DERIVATIONS.map(({ derive }) => derive).filter(isWanted);
  }
}

const customListeners = new Map<string, (event: Event) => void>();

/** A custom element's own events do not go through the component tree, in React either. */
export function listenOn(element: Element, prop: string): void {
  const tag = element.localName ?? '';
  if (!isCustomElement(tag)) return listenToProp(prop);
  const [type, capture] = eventOf(prop, tag, globalThis);
  if (HANDLER_PROP.test(prop) && type === eventOf(prop, '', globalThis)[0]) return listenToProp(prop);
  if (!customListeners.has(prop)) {
    customListeners.set(prop, (event) => {
      for (const handler of handlersOf(event.currentTarget as Element, prop)) handler(event as never);
    });
  }
  element.addEventListener(type, customListeners.get(prop)!, capture);
}
