// FastBoot's elements have attributes and children, and nothing else.
import type { Props } from '../values';
import { htmlOf, writeAttribute } from './element-props';
import { CONTROLS } from './form-controls';
import { isRawText, rawTextAsHtml } from './raw-text';
import { declarationsOf } from './style';

/** Whether a value stays within its declaration, as the browser's `setProperty` makes sure. */
function isOneValue(value: string): boolean {
  let rest = value.replace(/\\[^]|"(\\[^]|[^"\\\n])*"|'(\\[^]|[^'\\\n])*'/g, '');
  // An address without quotes ends at its first bracket, whatever stands before that.
  if (/\/\*|["'\\]|url\(\s*[^\s"')][^)]*["'(]/i.test(rest) || /url\(\s*[^\s"')][^)]*["']/i.test(value)) return false;
  while (rest !== (rest = rest.replace(/\([^()[\]{}]*\)|\[[^()[\]{}]*\]/g, '')));
  return !/[;!()[\]{}]/.test(rest);
}

function empty(element: Element): void {
  while (element.firstChild) element.removeChild(element.firstChild);
}

export function writeTextOnServer(element: Element, tag: string, text: string): void {
  empty(element);
  if (isRawText(tag)) element.insertAdjacentHTML('beforeend', rawTextAsHtml(tag, text));
  else if (text) element.appendChild(element.ownerDocument.createTextNode(text));
}

export function writePropsOnServer(element: Element, tag: string, written: Props, previous?: Props): void {
  const { value = written['defaultValue'], checked = written['defaultChecked'], ...props } = written;
  const style = [...declarationsOf(props['style'])]
    .filter(([name, [text]]) => text && /^[\w-]+$/.test(name) && isOneValue(text))
    .map(([name, [text]]) => `${name}: ${text}`);
  if (style.length) element.setAttribute('style', style.join('; '));
  else if (previous?.['style']) element.removeAttribute('style');
  if (htmlOf(props) !== htmlOf(previous)) {
    empty(element);
    element.insertAdjacentHTML('beforeend', String(htmlOf(props) ?? ''));
  }
  if (tag === 'textarea' && value != null) writeTextOnServer(element, tag, String(value));
  if (tag === 'input' || !CONTROLS.has(tag)) Object.assign(props, { value, checked });
  for (const prop in { ...previous, ...props }) writeAttribute(element, tag, prop, props, !previous);
}
