// Which native events count as a change. React's `onChange` comes with each keystroke, and with a checkbox's click.

export const CHANGE_TYPES = ['click', 'input', 'change'];

const verdicts = new WeakMap<Event, boolean>();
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

function judge({ type, target, isTrusted }: Event): boolean {
  const control = target as HTMLInputElement;
  if (!control.matches?.('input:not([type=file]), textarea')) return type === 'change';
  if (!isToggle(control)) {
    // A browser's `change` repeats an `input`. One from a script may stand alone.
    if (type !== 'change') return type === 'input';
    return !isTrusted && control.value !== (lastSeen.get(control) ?? control.defaultValue);
  }
  if (type === 'input') return false;
  const wasCounted = changedByClick.get(control);
  const isChanged =
    control.type === 'checkbox' || control.checked !== (lastSeen.get(control) ?? control.defaultChecked);
  changedByClick.set(control, type === 'click' && isChanged);
  return type === 'click' ? isChanged : !wasCounted;
}

export function isChange(event: Event): boolean {
  if (!verdicts.has(event)) {
    verdicts.set(event, judge(event));
    if (verdicts.get(event)) groupOf(event.target as HTMLInputElement).forEach(remember);
  }
  return verdicts.get(event)!;
}
