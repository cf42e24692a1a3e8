// FastBoot's elements have attributes and children, and nothing else.
import { CONTROLS, htmlOf, type Props, writeAttribute } from './element-props';
import { declarationsOf } from './style';

export function writeOnServer(element: Element, tag: string, written: Props): void {
  const { value = written['defaultValue'], checked = written['defaultChecked'], ...props } = written;
  const style = [...declarationsOf(props['style'])].filter(([, [text]]) => text);
  if (style.length) element.setAttribute('style', style.map(([name, [text]]) => `${name}: ${text}`).join('; '));
  if (htmlOf(props) != null) element.insertAdjacentHTML('beforeend', String(htmlOf(props)));
  if (tag === 'textarea' && value != null) element.appendChild(element.ownerDocument.createTextNode(String(value)));
  if (tag === 'input' || !CONTROLS.has(tag)) Object.assign(props, { value, checked });
  for (const prop in props) writeAttribute(element, tag, prop, props);
}
