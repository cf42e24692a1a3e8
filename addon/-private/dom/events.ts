export const HANDLER_PROP = /^on[A-Z]/;

const RENAMED = new Map([
  ['doubleclick', 'dblclick'],
  ['focus', 'focusin'],
  ['blur', 'focusout'],
]);

/** The native event behind a React handler prop. `inputType` is the element's `type`, when known. */
export function nativeEvent(prop: string, tag: string, inputType?: unknown): [type: string, capture: boolean] {
  const capture = /Capture$/.test(prop) && !/PointerCapture$/.test(prop);
  const name = prop.slice(2, capture ? -7 : undefined).toLowerCase();
  // React's onChange fires on each keystroke; controls that take none keep the native event.
  const typed = name === 'change' && !/^(select$|.*-)/.test(tag) && !/^(checkbox|radio|file)$/.test(String(inputType));
  return [typed ? 'input' : (RENAMED.get(name) ?? name), capture];
}
