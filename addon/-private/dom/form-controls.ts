function select(element: HTMLSelectElement, value: unknown): void {
  const wanted = [value].flat().map(String);
  const options = Array.from(element.options);
  if (element.multiple) {
    for (const option of options) option.selected = wanted.includes(option.value);
  } else {
    const chosen = options.find((option) => option.value === wanted[0]) ?? options.find((option) => !option.disabled);
    if (chosen) chosen.selected = true;
  }
}

export function setValue(element: Element, value: unknown): void {
  if (value == null) return;
  const control = element as HTMLInputElement;
  if (element instanceof HTMLSelectElement) select(element, value);
  // Assigning an equal value would move the caret, and turn a typed "1.0" into "1".
  else if (control.value != (control.type === 'number' && control.value ? value : String(value)))
    control.value = String(value);
}

/** Holds a value in place: a select's options may arrive after it. Returns the clean-up. */
export function controlValue(element: Element, value: unknown): (() => void) | undefined {
  setValue(element, value);
  if (!(element instanceof HTMLSelectElement)) return;
  const observer = new MutationObserver(() => setValue(element, value));
  observer.observe(element, { childList: true, subtree: true, attributeFilter: ['value'] });
  return () => observer.disconnect();
}
