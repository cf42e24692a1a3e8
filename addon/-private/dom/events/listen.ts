// Each type of event has one listener, at the top of each tree of nodes, where the event begins.
import { Dispatch, type Interest } from './dispatch';
import { eventOf } from './names';

const interests = new Map<string, Interest>();
/** Documents, shadow roots, and elements that were in neither. */
const tops = new WeakSet<Node>();
const topRefs = new Set<WeakRef<Node>>();
let forgetting: FinalizationRegistry<WeakRef<Node>> | undefined;

const begun = new WeakMap<Event, { dispatch: Dispatch; at: EventTarget | null; length: number }>();
const focusMuters = new Set<object>();

/** Browsers blur an element that is moved or removed. React does not report that. Returns what ends it. */
export function muteFocusEvents(): () => void {
  const unmute = () => void focusMuters.delete(unmute);
  focusMuters.add(unmute);
  return unmute;
}

function begin(event: Event): void {
  const { type, currentTarget } = event;
  // Browsers differ in whether they send these, and React leaves them out.
  const isSpurious =
    (type === 'click' && (event as MouseEvent).button === 2) ||
    (type === 'keypress' && event.isTrusted && !(event as KeyboardEvent).charCode);
  if (isSpurious || (focusMuters.size && type.startsWith('focus'))) return;
  const { length } = event.composedPath();
  const earlier = begun.get(event);
  // Only from within a closed shadow root is there more to see of an event that has begun.
  const isUnderWay = !!earlier && earlier.at !== currentTarget;
  if (isUnderWay && length <= earlier.length) return;
  earlier?.dispatch.finish();
  const dispatch = new Dispatch(event, interests.get(type)!);
  begun.set(event, { dispatch, length, at: isUnderWay ? earlier.at : currentTarget });
  dispatch.start((element) => isUnderWay && earlier.dispatch.reaches(element));
}

function addListener(top: Node, type: string): void {
  // As in React, these must not hold up scrolling.
  top.addEventListener(type, begin, { capture: true, passive: /^(touchstart|touchmove|wheel)$/.test(type) });
}

/** Hears the events of all that is rendered within a node. */
export function listenAround(node: Node): void {
  for (const top of [node.getRootNode?.(), node.ownerDocument]) {
    if (!top?.addEventListener || tops.has(top)) continue;
    const ref = new WeakRef(top);
    tops.add(top);
    topRefs.add(ref);
    (forgetting ??= new FinalizationRegistry((gone) => topRefs.delete(gone))).register(top, ref);
    for (const type of interests.keys()) addListener(top, type);
  }
}

export function listenToType(type: string): Interest {
  if (!interests.has(type)) {
    interests.set(type, { capture: new Set(), bubble: new Set(), derive: [] });
    for (const ref of topRefs) {
      const top = ref.deref();
      if (top) addListener(top, type);
    }
  }
  return interests.get(type)!;
}

/** Hears the events for a handler that is not derived, such as `onClick`, from now on. */
export function listenToNative(prop: string): void {
  const [type, capture] = eventOf(prop, '', globalThis);
  listenToType(type)[capture ? 'capture' : 'bubble'].add(prop);
}
