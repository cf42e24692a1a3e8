// Handlers get native events, at the moments and in the order in which React would call them.
import { afterEvent } from './after-event';
import { words } from './attributes';
import { CHANGE_TYPES, isChange } from './changes';
import { attempt } from './errors';
import { eventOf, HANDLER_PROP } from './events';
import { countCall, countHandler } from './handler-counts';

export type Cleanup = () => void;
/** Asked when the event comes, so that a new handler costs nothing. */
type FindHandler = () => unknown;

/** These bubble in React, and not in the DOM. */
const BUBBLES_IN_REACT = words(`abort beforetoggle cancel canplay canplaythrough close durationchange emptied encrypted
  ended error invalid load loadeddata loadedmetadata loadstart pause play playing progress ratechange resize seeked
  seeking stalled suspend timeupdate toggle volumechange waiting`);

let ignoresFocus = false;

/** Browsers blur an element that is moved or removed. React does not report that. */
export function ignoreFocusEvents(isIgnored: boolean): void {
  ignoresFocus = isIgnored;
}

function callHandler(handler: unknown, event: Event): void {
  if (typeof handler !== 'function' || (ignoresFocus && event.type.startsWith('focus'))) return;
  if (!('nativeEvent' in event)) {
    Object.assign(event, {
      nativeEvent: event,
      persist() {},
      isDefaultPrevented: () => event.defaultPrevented,
      isPropagationStopped: () => event.cancelBubble,
    });
  }
  handler(event);
}

function addListener(element: Element, type: string, listener: (event: Event) => void, capture = false): Cleanup {
  element.addEventListener(type, listener, capture);
  return () => element.removeEventListener(type, listener, capture);
}

export function onEachChange(element: Element, listener: (event: Event) => void): Cleanup {
  const cleanups = CHANGE_TYPES.map((type) =>
    addListener(element, type, (event) => isChange(event) && listener(event), true),
  );
  return () => cleanups.forEach((cleanup) => cleanup());
}

type Stop = [element: Element, findHandler: FindHandler];

/** For each event that takes a second round, the handlers on its way down and on its way up. */
const rounds = new WeakMap<Event, [down: Stop[], up: Stop[]]>();

function playRound(event: Event): void {
  const stops = rounds.get(event)!.flat();
  rounds.delete(event);
  // Stopping the native event, in `onClick` say, does not stop this round.
  let isStopped = false;
  const override = (name: string, value: unknown) => Object.defineProperty(event, name, { value, configurable: true });
  override('stopPropagation', () => (isStopped = true));
  for (const [element, findHandler] of stops) {
    if (!isStopped) attempt(() => callHandler(findHandler(), override('currentTarget', element)));
  }
  for (const name of ['stopPropagation', 'currentTarget']) Reflect.deleteProperty(event, name);
}

/** Every event is captured by its target's ancestors, so the handlers can sign up on the way down. */
function joinRound(event: Event, stop: Stop, capture: boolean): void {
  if (!rounds.has(event)) {
    rounds.set(event, [[], []]);
    afterEvent(event, () => playRound(event));
  }
  const [down, up] = rounds.get(event) ?? [];
  if (capture) down?.push(stop);
  else up?.unshift(stop);
}

type Listen = (element: Element, findHandler: FindHandler) => Cleanup;

/** Works out once how to listen for a handler prop, such as `onClick`, on elements of one tag. */
export function listenerFor(prop: string, tag: string): Listen {
  const [type, capture] = eventOf(prop, tag, globalThis);
  const isReacts = HANDLER_PROP.test(prop);
  if (isReacts && type === 'change') {
    return (element, findHandler) =>
      onEachChange(element, (event) => joinRound(event, [element, findHandler], capture));
  }
  if (isReacts && BUBBLES_IN_REACT.has(type)) {
    return (element, findHandler) =>
      addListener(element, type, (event) => joinRound(event, [element, findHandler], capture), true);
  }
  return (element, findHandler) => {
    const listener = (event: Event) => {
      countCall(event);
      callHandler(findHandler(), event);
    };
    countHandler(element, type, 1);
    const stopListening = addListener(element, type, listener, capture);
    return () => {
      countHandler(element, type, -1);
      stopListening();
    };
  };
}
