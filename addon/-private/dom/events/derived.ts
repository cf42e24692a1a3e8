// The events that React works out from other native events than those of their names.
import { restoreAfterChange } from '../form-controls';
import { CHANGE_TYPES, isChange } from './changes';
import { DERIVED_PROPS } from './names';
import { fieldWithNewSelection, SELECTION_TYPES } from './selection';
import { ancestorsOf, hasSources } from './sources';

export interface DerivedEvent {
  prop: string;
  fields: Record<string, unknown>;
  /** The elements that it reaches, in order. Without them, it goes down to its target and up again. */
  elements?: Element[];
  /** Runs when the native event is over, even if that was stopped. */
  finish?(): void;
}

interface Derivation {
  props: RegExp;
  /** The native events that it is worked out from. */
  types: string[];
  derive(event: Event, target: Element): DerivedEvent[];
}

const when = (isDue: unknown, prop: string, type: string, target: Element | undefined): DerivedEvent[] =>
  isDue ? [{ prop, fields: { type, target } }] : [];

const elementsAround = (node: EventTarget | null): Element[] =>
  node ? ancestorsOf(node as Node).filter(hasSources) : [];

/** Entering and leaving follow the component tree, so moving into a portal does not leave the portal's parent. */
function enterAndLeave(device: 'Mouse' | 'Pointer'): Derivation {
  const prefix = device.toLowerCase();
  const crossing = (kind: string, target: unknown, relatedTarget: unknown, elements: Element[]): DerivedEvent => ({
    prop: `on${device}${kind}`,
    fields: { type: prefix + kind.toLowerCase(), target, relatedTarget: relatedTarget ?? window },
    elements,
  });
  return {
    props: DERIVED_PROPS[device],
    types: ['over', 'out', 'enter', 'leave'].map((end) => prefix + end),
    derive(event, target) {
      const { type, isTrusted, relatedTarget } = event as MouseEvent;
      // A test names the event that it means.
      if (/(enter|leave)$/.test(type))
        return isTrusted ? [] : [crossing(type.endsWith('enter') ? 'Enter' : 'Leave', target, relatedTarget, [target])];
      const isOut = type.endsWith('out');
      const [from, to] = isOut ? [target, relatedTarget] : [relatedTarget, target];
      const [left, entered] = [elementsAround(from), elementsAround(to)];
      // Of a crossing's two events, `out` deals with it, unless the pointer comes from outside.
      if (!isTrusted || isOut !== left.length > 0) return [];
      return [
        crossing(
          'Leave',
          from,
          to,
          left.filter((element) => !entered.includes(element)),
        ),
        crossing('Enter', to, from, entered.filter((element) => !left.includes(element)).reverse()),
      ];
    },
  };
}

/** In the order in which React dispatches them. */
const listDerivations = (): Derivation[] => [
  enterAndLeave('Mouse'),
  enterAndLeave('Pointer'),
  {
    props: DERIVED_PROPS.change,
    types: CHANGE_TYPES,
    derive(event, target) {
      const control = target as HTMLInputElement;
      const finish = () => restoreAfterChange(control);
      return when(isChange(event, control), 'onChange', 'change', target).map((change) => ({ ...change, finish }));
    },
  },
  {
    props: DERIVED_PROPS.select,
    types: SELECTION_TYPES,
    derive(event, target) {
      const field = fieldWithNewSelection(event, target);
      return when(field, 'onSelect', 'select', field);
    },
  },
  {
    // Only text that is about to be inserted counts, and not a deletion.
    props: DERIVED_PROPS.beforeInput,
    types: ['textInput', 'beforeinput'],
    derive(event, target) {
      const standsAlone = !event.isTrusted || !('TextEvent' in window);
      const isDue = (event as InputEvent).data && (event.type === 'textInput' || standsAlone);
      return when(isDue, 'onBeforeInput', 'beforeinput', target);
    },
  },
];

export const DERIVATIONS = /* @__PURE__ */ listDerivations();
