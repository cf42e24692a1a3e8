// Which native events count as a change. React's `onChange` comes with each keystroke, and with a checkbox's click.

export const CHANGE_TYPES = ['click', 'beforeinput', 'input', 'change'];

/** What each control held when it was last changed or written: its text, or whether it was checked. */
const lastSeen = new WeakMap<Element, string | boolean>();
const changedByClick = new WeakMap<Element, boolean>();

const isToggle = ({ type }: HTMLInputElement): boolean => type === 'checkbox' || type === 'radio';

/** The controls that change along with this one: a radio button's group, or else itself. */
export function groupOf(control: HTMLInputElement): HTMLInputElement[] {
  if (control.type !== 'radio' || !control.name) return [control];
  const radios = (control.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]');
  return [...radios].filter(({ name, form }) => name === control.name && form === control.form);
}

export function remember(control: HTMLInputElement): void {
  lastSeen.set(control, isToggle(control) ? control.checked : control.value);
}

function judge(event: Event, control: HTMLInputElement): boolean {
  const { type, isTrusted } = event;
  if (!control.matches?.('input:not([type=file]), textarea')) return type === 'change';
  if (type === 'beforeinput') {
    // A script may have written to it since.
    remember(control);
    return false;
  }
  if (!isToggle(control)) {
    const differs = control.value !== (lastSeen.get(control) ?? control.defaultValue);
    // A browser's `change` repeats an `input`. One from a script may stand alone.
    if (type === 'change') return !isTrusted && differs;
    // Typing over a text with the same text changes nothing. A picker or a slider sends no `beforeinput` to tell by.
    return type === 'input' && (differs || !isTrusted || !('inputType' in event));
  }
  if (type === 'input') return false;
  const wasCounted = changedByClick.get(control);
  const isChanged =
    control.type === 'checkbox' || control.checked !== (lastSeen.get(control) ?? control.defaultChecked);
  changedByClick.set(control, type === 'click' && isChanged);
  return type === 'click' ? isChanged : !wasCounted;
}

/** It is asked once for each event. */
export function isChange(event: Event, control: HTMLInputElement): boolean {
  const verdict = judge(event, control);
  if (verdict) groupOf(control).forEach(remember);
  return verdict;
}
