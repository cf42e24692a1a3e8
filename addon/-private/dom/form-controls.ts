// `value`, `checked` and their defaults, on <input>, <textarea> and <select>.
import { afterEvent } from './after-event';
import { afterRender } from './after-render';
import { attributeText } from './attributes';
import { groupOf, remember } from './changes';
import { type Cleanup, onEachChange } from './listen';

export type Props = Record<string, unknown>;

/** Whether a control goes back to its props after a change that left them as they were. */
export type Restores = (props: Props) => boolean;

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

const controls = new WeakMap<Element, FormControl>();

/** Keeps one control in line with its props, whatever a person does to it. */
export class FormControl {
  private props: Props = {};
  private observer: MutationObserver | undefined;
  private readonly stopListening: Cleanup;

  constructor(
    private readonly element: HTMLInputElement,
    private readonly restores: Restores,
  ) {
    controls.set(element, this);
    this.stopListening = onEachChange(element, (event) =>
      afterEvent(event, () => afterRender(() => groupOf(element).forEach((each) => controls.get(each)?.restore()))),
    );
  }

  update(props: Props, isFirst: boolean): void {
    const { element, props: previous } = this;
    const { value, defaultValue } = (this.props = props);
    if (element.localName === 'select') return this.updateSelect(value ?? (isFirst ? defaultValue : undefined));
    const isUncontrolled = value == null && (defaultValue != null || previous['defaultValue'] != null);
    if (value != null || isUncontrolled) writeText(element, props, isFirst);
    // Without a value, a button shows the browser's own label.
    else if (/^(submit|reset)$/.test(element.type)) element.removeAttribute('value');
    writeChecked(element, props, isFirst);
    remember(element);
  }

  private updateSelect(value: unknown): void {
    if (value == null) return;
    choose(this.element as Element as HTMLSelectElement, value);
    if (this.observer || this.props['value'] == null) return;
    // The options may arrive after the value.
    this.observer = new MutationObserver(() => this.update(this.props, false));
    this.observer.observe(this.element, { childList: true, subtree: true, attributeFilter: ['value'] });
  }

  private restore(): void {
    if (this.restores(this.props)) this.update(this.props, false);
  }

  destroy(): void {
    controls.delete(this.element);
    this.observer?.disconnect();
    this.stopListening();
  }
}
