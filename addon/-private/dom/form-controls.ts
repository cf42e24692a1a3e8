// `value`, `checked` and their defaults, on <input>, <textarea> and <select>.
import { afterRender } from '../ember/run-loop';
import type { Props } from '../values';
import { attributeText, words } from './attributes';
import { groupOf, remember } from './events/changes';

export const CONTROLS = words('input select textarea');
export const CONTROL_PROPS = words('value checked defaultValue defaultChecked');

const textOf = (value: unknown): string => attributeText(value, 'value') ?? '';
const isOn = (value: unknown): boolean => attributeText(value, 'checked') !== null;

function choose({ multiple, options }: HTMLSelectElement, value: unknown): void {
  const wanted = (multiple ? [value].flat() : [value]).map(textOf);
  const all = [...options];
  const matching = all.filter((option) => wanted.includes(option.value));
  const chosen = multiple ? matching : [matching[0] ?? all.find((option) => !option.disabled)];
  // The default is what a form reset returns to.
  for (const option of all) option.defaultSelected = matching.includes(option);
  for (const option of all) if (multiple || chosen.includes(option)) option.selected = chosen.includes(option);
}

function writeText(control: HTMLInputElement, { value, defaultValue }: Props, isFirst: boolean): void {
  const shown = value ?? (isFirst ? defaultValue : undefined);
  if (isFirst && control.localName === 'textarea') {
    // In this order the caret stays at the start.
    control.value = control.defaultValue = textOf(shown);
  }
  // Assigning an equal value would move the caret, end a composition, and turn a typed "1.0" into "1".
  const isEqual = control.value == (control.type === 'number' && control.value ? shown : textOf(shown));
  if (shown != null && !isEqual) control.value = textOf(shown);
  const initial = value == null ? textOf(defaultValue) : isEqual ? control.value : textOf(value);
  if (control.defaultValue !== initial) control.defaultValue = initial;
}

function writeChecked(control: HTMLInputElement, { checked, defaultChecked }: Props, isFirst: boolean): void {
  const initial = checked ?? defaultChecked;
  if (initial == null) return;
  if (checked != null || isFirst) control.checked = isOn(initial);
  control.defaultChecked = isOn(initial);
}

interface Control {
  props: Props;
  /** Whether it goes back to its props after a change that left them as they were. */
  restores: boolean;
  observer?: MutationObserver;
}

const controls = new WeakMap<Element, Control>();

function updateSelect(select: HTMLSelectElement, control: Control, isFirst: boolean): void {
  const { value, defaultValue } = control.props;
  const shown = value ?? (isFirst ? defaultValue : undefined);
  if (shown != null) choose(select, shown);
  if (control.observer || value == null) return;
  // The options may arrive after the value.
  control.observer = new MutationObserver(() => updateSelect(select, control, false));
  control.observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value'] });
}

/** Brings a control in line with its props. A select needs its options by now, and a range its limits. */
export function updateControl(element: HTMLInputElement, props: Props, restores: boolean, isFirst: boolean): void {
  const { value, defaultValue } = props;
  const previous = controls.get(element);
  if (!previous && [...CONTROL_PROPS].every((prop) => props[prop] == null)) return;
  const hadDefault = previous?.props['defaultValue'] != null;
  const control = Object.assign(previous ?? {}, { props, restores });
  controls.set(element, control);
  if (element.localName === 'select') return updateSelect(element as Element as HTMLSelectElement, control, isFirst);
  if (value != null || defaultValue != null || hadDefault) writeText(element, props, isFirst);
  // Without a value, a button shows the browser's own label.
  else if (/^(submit|reset)$/.test(element.type)) element.removeAttribute('value');
  writeChecked(element, props, isFirst);
  remember(element);
}

/** A select chooses the first option that it gets, and the options of a new one may not arrive in their order. */
export function fillInOrder(parent: Node | null | undefined, fill: () => void): void {
  const select = (parent?.nodeName === 'OPTGROUP' ? parent.parentNode : parent) as HTMLSelectElement | undefined;
  const first = select?.nodeName === 'SELECT' && [...(select.options ?? [])].find(({ disabled }) => !disabled);
  const isAutomatic = first && first.selected && !first.defaultSelected && !select.multiple;
  fill();
  if (isAutomatic) first.selected = false;
}

/** Once the handlers' updates have rendered, a control shows its props again, whatever a person did to it. */
export function restoreAfterChange(changed: HTMLInputElement): void {
  afterRender(() => {
    for (const element of groupOf(changed)) {
      const control = controls.get(element);
      if (control?.restores) updateControl(element, control.props, true, false);
    }
  });
}
