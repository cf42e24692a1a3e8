// React's `onSelect` comes whenever the caret or the selection of the focused field has moved.

export const SELECTION_TYPES = [
  'select',
  'focusin',
  'focusout',
  'mousedown',
  'mouseup',
  'contextmenu',
  'dragend',
  'keydown',
  'keyup',
  'selectionchange',
];

const TAKES_TEXT = /^(color|date|datetime-local|email|month|number|password|range|search|tel|text|time|url|week)$/;

let field: Element | undefined;
let lastSelection: unknown[] = [];
let isMouseDown = false;

const isField = (element: HTMLInputElement): boolean =>
  element.localName === 'textarea' ||
  (element.localName === 'input' && TAKES_TEXT.test(element.type)) ||
  element.contentEditable === 'true';

function selectionIn(element: HTMLInputElement): unknown[] {
  if (element.selectionStart != null) return [element.selectionStart, element.selectionEnd];
  const selection = element.ownerDocument.getSelection();
  return [selection?.anchorNode, selection?.anchorOffset, selection?.focusNode, selection?.focusOffset];
}

/** The field whose selection this event shows to have changed. */
export function fieldWithNewSelection({ type, isTrusted }: Event, target: Element): Element | undefined {
  // A test's own `select` event stands for a selection.
  if (type === 'select') return isTrusted ? undefined : target;
  if (type === 'focusin' || type === 'focusout') {
    field = type === 'focusin' && isField(target as HTMLInputElement) ? target : undefined;
    lastSelection = [];
    return undefined;
  }
  if (/^(mouse|context|drag)/.test(type)) isMouseDown = type === 'mousedown';
  if (isMouseDown || !field || (field.getRootNode() as Document).activeElement !== field) return undefined;
  const [before, now] = [lastSelection, selectionIn(field as HTMLInputElement)];
  lastSelection = now;
  return now.some((value, index) => value !== before[index]) ? field : undefined;
}
