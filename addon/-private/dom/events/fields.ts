// Handlers get the native event, with what React's event has added to it.
import { words } from '../attributes';

/** React's events have these as their own, so `{ ...event }` copies them. */
const FIELDS = words(`altKey animationName bubbles button buttons cancelable changedTouches charCode clientX clientY
  clipboardData code ctrlKey currentTarget data dataTransfer defaultPrevented deltaMode deltaX deltaY deltaZ detail
  elapsedTime eventPhase height isPrimary key keyCode location metaKey movementX movementY newState oldState pageX pageY
  pointerId pointerType pressure propertyName pseudoElement relatedTarget repeat screenX screenY shiftKey submitter
  tangentialPressure target targetTouches tiltX tiltY timeStamp touches twist type view which width`);

/** One of React's events. A native event may give several: a click on a checkbox is a click, and then a change. */
export interface Round {
  /** The fields in which it differs from the native event. */
  fields: Record<string, unknown>;
  isStopped?: boolean;
}

const current = new WeakMap<Event, Round>();

/** Where React's event has another type, as a change that comes from a click has, `nativeEvent` tells the browser's. */
const asItWasSent = (event: Event): Event =>
  new Proxy(event, {
    get(_, name) {
      const value: unknown = Reflect.get(name === 'isTrusted' ? event : Object.getPrototypeOf(event), name, event);
      return typeof value === 'function' && name !== 'constructor' ? value.bind(event) : value;
    },
  });

function addFields(event: Event): void {
  const native = Object.getPrototypeOf(event) as Event;
  const define = (name: string, descriptor: PropertyDescriptor) =>
    Object.defineProperty(event, name, { configurable: true, ...descriptor });
  // A package may write to a field once its handler has returned. The next element's listeners must not see that.
  let late: { at: unknown; fields: Round['fields'] } | undefined;
  const lateFields = (): Round['fields'] => {
    const at: unknown = Reflect.get(native, 'currentTarget', event);
    if (late?.at !== at) late = { at, fields: {} };
    return late!.fields;
  };
  const fieldsNow = () => current.get(event)?.fields ?? lateFields();
  for (const name of FIELDS) {
    if (!(name in event) || Object.hasOwn(event, name)) continue;
    define(name, {
      enumerable: true,
      get() {
        const fields = fieldsNow();
        return name in fields ? fields[name] : Reflect.get(native, name, event);
      },
      set: (value: unknown) => void (fieldsNow()[name] = value),
    });
  }
  // They are bound, since packages derive events of their own with `Object.create(event)`.
  define('preventDefault', { writable: true, value: event.preventDefault.bind(event) });
  const stop = event.stopPropagation.bind(event);
  define('stopPropagation', {
    writable: true,
    value() {
      const round = current.get(event);
      if (round) round.isStopped = true;
      stop();
    },
  });
  define('nativeEvent', {
    enumerable: true,
    get: () => (event.type === Reflect.get(native, 'type', event) ? event : asItWasSent(event)),
  });
  Object.assign(event, {
    persist() {},
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => !!(current.get(event) ?? { isStopped: event.cancelBubble }).isStopped,
    ...('getModifierState' in event && { getModifierState: (event as MouseEvent).getModifierState.bind(event) }),
  });
}

/** While the handler runs, the event looks as it does in this round, and at this element. */
export function callHandler(handler: (event: never) => unknown, event: Event, round: Round, element: Element): void {
  if (!('nativeEvent' in event)) addFields(event);
  round.fields['currentTarget'] = element;
  current.set(event, round);
  try {
    handler(event as never);
  } finally {
    current.delete(event);
  }
}
