// Which native event a handler prop stands for. The compiler and the run time share this.

export const HANDLER_PROP = /^on[A-Z]/;

/** The handlers whose events React works out from others. */
export const DERIVED_PROPS = {
  Mouse: /^onMouse(Enter|Leave)$/,
  Pointer: /^onPointer(Enter|Leave)$/,
  change: /^onChange(Capture)?$/,
  select: /^onSelect(Capture)?$/,
  beforeInput: /^onBeforeInput(Capture)?$/,
};

const RENAMED = new Map([
  ['doubleclick', 'dblclick'],
  ['focus', 'focusin'],
  ['blur', 'focusout'],
]);

/** Browsers have these events, but not always an `on…` property for them. */
const WITHOUT_PROPERTY = /^(composition|focus|touch)/;

export const isCustomElement = (tag: string): boolean => tag.includes('-');

/**
 * A custom element listens to the exact name after `on`, unless the prop is one of React's.
 * `globals` has an `on…` key for each event that browsers know.
 */
export function eventOf(prop: string, tag: string, globals: object): [type: string, capture: boolean] {
  const capture = prop.endsWith('Capture') && !prop.endsWith('PointerCapture');
  const name = prop.slice(2, capture ? -'Capture'.length : undefined);
  const type = RENAMED.get(name.toLowerCase()) ?? name.toLowerCase();
  const isReacts = HANDLER_PROP.test(prop) && (`on${type}` in globals || WITHOUT_PROPERTY.test(type));
  return [isReacts || !isCustomElement(tag) ? type : name, capture];
}
