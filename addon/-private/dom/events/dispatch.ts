// One event's way to its handlers. Which handlers it reaches is decided once for the way down, and once for the way up.
// A function's handlers are called together, as the event leaves its outermost element. That is where React's root
// would be, and Ember's listeners further up have yet to hear of the event.
import { attempt, report } from '../../ember/run-loop';
import { words } from '../attributes';
import type { DerivedEvent } from './derived';
import { callHandler, type Round } from './fields';
import { ancestorsOf, type Handler, handlersOf, hasSources, ownSourceOf, throughPortals } from './sources';

/** What listens for one type of native event. */
export interface Interest {
  capture: Set<string>;
  bubble: Set<string>;
  derive: ((event: Event, target: Element) => DerivedEvent[])[];
  /** What React does when the handlers have had their say. */
  afterHandlers?(event: Event, target: Element): void;
}

interface Call {
  handler: Handler;
  element: Element;
  round: Round;
}

/** These bubble in React, and not in the DOM. */
const BUBBLES_IN_REACT = words(`abort beforetoggle cancel canplay canplaythrough close durationchange emptied encrypted
  ended error invalid load loadeddata loadedmetadata loadstart pause play playing progress ratechange resize seeked
  seeking stalled suspend timeupdate toggle volumechange waiting`);
const TYPES_IN_REACT: Record<string, string> = { focusin: 'focus', focusout: 'blur' };
const NOT_WHEN_DISABLED = /^on(Click|DoubleClick|Mouse(Down|Move|Up|Enter))(Capture)?$/;

const isDisabled = (element: Element): boolean =>
  /^(button|input|select|textarea)$/.test(element.localName) && (element as HTMLButtonElement).disabled;

function callsOf(elements: Element[], props: Iterable<string>, round: Round): Call[] {
  return elements.flatMap((element) =>
    [...props]
      .filter((prop) => !(NOT_WHEN_DISABLED.test(prop) && isDisabled(element)))
      .flatMap((prop) => handlersOf(element, prop).map((handler) => ({ handler, element, round }))),
  );
}

function derivedCalls({ prop, fields, elements }: DerivedEvent): Call[] {
  const round = { fields };
  if (elements) return callsOf(elements, [prop], round);
  const up = ancestorsOf(fields['target'] as Node).filter(hasSources);
  return [...callsOf(up.toReversed(), [`${prop}Capture`], round), ...callsOf(up, [prop], round)];
}

/** It has called some handlers, and the event has yet to reach the others. */
let halfway: Dispatch | undefined;

/** Puts a render off until the event has reached all its handlers, so that each sees the same page. */
export function putOffForHandlers(resume: () => void): boolean {
  halfway?.finishIfOver();
  halfway?.whenFinished.add(resume);
  return !!halfway;
}

export class Dispatch {
  readonly whenFinished = new Set<() => void>();
  private readonly path: Node[];
  /** The elements that may have handlers, from the target up, each with the index in `path` at which they are called. */
  private readonly turns = new Map<Element, number>();
  private readonly target: Element;
  private readonly derived: DerivedEvent[];
  private readonly stopListening: (() => void)[] = [];
  private calls: Call[] | undefined;
  private laterCalls: Call[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly event: Event,
    private readonly interest: Interest,
  ) {
    const path = (this.path = event.composedPath() as Node[]);
    let turn = 0;
    let isOnPath = true;
    for (const [index, node] of throughPortals(path).entries()) {
      isOnPath &&= node === path[index];
      if (isOnPath) turn = Math.max(turn, index);
      if (!hasSources(node)) continue;
      turn = Math.max(turn, path.indexOf(ownSourceOf(node)?.outermostElement?.() ?? node));
      this.turns.set(node, turn);
    }
    // What a custom element keeps in its shadow root is no business of its handlers.
    const [first = path[0]!] = this.turns.keys();
    this.target = path.find((node) => node.getRootNode?.() === first.getRootNode?.()) as Element;
    this.derived = interest.derive.flatMap((derive) => derive(event, this.target));
  }

  /** `isKnown`: the handlers that another dispatch of this event has called on the way down. */
  start(isKnown: (element: Element) => boolean): void {
    const { event, path, turns, interest } = this;
    const unknown = [...turns.keys()].filter((element) => !isKnown(element));
    const down = callsOf(unknown.reverse(), interest.capture, this.newRound());
    if (!down.length && !this.derived.length && !this.callsUp().length && !interest.afterHandlers) return;

    const here = path.indexOf(event.currentTarget as Node);
    const callDown = (turn: number) => {
      while (down.length && turns.get(down[0]!.element)! >= turn) this.call(down.shift()!);
    };
    for (const turn of new Set(down.map(({ element }) => turns.get(element)!))) {
      if (turn < here) this.listen(turn, true, () => callDown(turn));
    }
    const atTarget = path.indexOf(this.target);
    const all = event.bubbles && turns.size ? [...turns.values()] : [atTarget];
    // At the nodes in between too, since one of their listeners may stop the event.
    for (let turn = all[0]!; turn <= all.at(-1)!; turn++) this.listen(turn, false, () => this.callUp(turn));
    // It may be stopped before any of them. A script's event is over by the microtask, and a test waits for no timer.
    queueMicrotask(() => !event.eventPhase && this.finish());
    this.timer = setTimeout(() => this.finish());
    callDown(here);
  }

  reaches(element: Element): boolean {
    return this.turns.has(element);
  }

  private newRound(): Round {
    const { type } = this.event;
    return { fields: { type: TYPES_IN_REACT[type] ?? type, target: this.target } };
  }

  private callsUp(): Call[] {
    const { event, turns, target } = this;
    const bubbles = event.bubbles || BUBBLES_IN_REACT.has(event.type);
    return callsOf(bubbles ? [...turns.keys()] : [target], this.interest.bubble, this.newRound());
  }

  /** A listener that is added now runs after those that the node already has. */
  private listen(turn: number, capture: boolean, callback: () => void): void {
    const { event } = this;
    const node = this.path[turn]!;
    const listener = (heard: Event) => heard === event && callback();
    node.addEventListener(event.type, listener, { capture, passive: false });
    this.stopListening.push(() => node.removeEventListener(event.type, listener, capture));
  }

  private call({ handler, element, round }: Call): void {
    // Stopping the event spares the other elements, and not the other handlers of this one.
    if (round.isStopped && round.fields['currentTarget'] !== element) return;
    try {
      callHandler(handler, this.event, round, element);
    } catch (error) {
      ownSourceOf(element)?.explain?.(error);
      report(error);
    }
  }

  private callUp(turn: number): void {
    const { event, turns } = this;
    if (!this.calls) {
      this.calls = this.callsUp();
      this.laterCalls = this.derived.flatMap(derivedCalls);
    }
    const { calls } = this;
    while (calls.length && (!event.bubbles || turns.get(calls[0]!.element)! <= turn)) this.call(calls.shift()!);
    if (calls.length && !event.cancelBubble) {
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      halfway = this;
      return;
    }
    for (const call of this.laterCalls) this.call(call);
    attempt(() => this.interest.afterHandlers?.(event, this.target));
    this.finish();
  }

  /** No listener hears of an event that has been stopped with `stopImmediatePropagation()`. */
  finishIfOver(): void {
    if (!this.event.eventPhase || this.event.cancelBubble) this.finish();
  }

  finish(): void {
    if (!this.stopListening.length) return;
    for (const stop of this.stopListening.splice(0)) stop();
    clearTimeout(this.timer);
    if (halfway === this) halfway = undefined;
    for (const callback of this.whenFinished) callback();
    for (const { finish } of this.derived) finish?.();
  }
}
