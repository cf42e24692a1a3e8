// React's props, applied to a DOM element.
import { attributeName, attributeText, namespaceOf, words } from './attributes';
import { HANDLER_PROP, isCustomElement } from './events';
import { setAction } from './form-actions';
import { FormControl, type Props, type Restores } from './form-controls';
import { type Cleanup, listenerFor } from './listen';
import { type Declarations, declarationsOf, updateStyle } from './style';

export type { Props };

export const CONTROLS = words('input select textarea');
export const CONTROL_PROPS = words('value checked defaultValue defaultChecked');

const NOT_ATTRIBUTES = words(`autoFocus children dangerouslySetInnerHTML defaultChecked defaultValue innerHTML
  innerText key ref style suppressContentEditableWarning suppressHydrationWarning textContent`);
const CLASS_PROPS = words('class className attr-class');

/** React sets these as properties: the attribute counts only when the browser's parser makes the element. */
const LIVE_FLAGS = words('muted selected checked');

export const htmlOf = (props: Props | undefined): unknown =>
  (props?.['dangerouslySetInnerHTML'] as Props | undefined)?.['__html'];

/** `className`, with the classes that the dialect adds. */
export function classOf(props: Props): string | null {
  const texts = [...CLASS_PROPS].map((prop) => attributeText(props[prop])).filter((text) => text !== null);
  return texts.length ? texts.join(' ') : null;
}

export const nameOfProp = (prop: string): string =>
  prop.startsWith('attr-') ? prop.slice('attr-'.length) : attributeName(prop);

/** Writes a prop as an attribute, if it is one. This much also works on the server. */
export function writeAttribute(element: Element, tag: string, prop: string, props: Props): void {
  const name = nameOfProp(prop);
  // Spread data must not become script.
  if (NOT_ATTRIBUTES.has(prop) || !/^(?!on.|mod-)[a-z_][\w:.-]*$/i.test(name)) return;
  const value = props[prop];
  const isBare = value === true && name !== attributeName(prop);
  const text = name === 'class' ? classOf(props) : isBare ? '' : attributeText(value, name, tag);
  const namespace = namespaceOf(name);
  if (text === null) element.removeAttribute(name);
  else if (namespace && element.setAttributeNS) element.setAttributeNS(namespace, name, text);
  else element.setAttribute(name, text);
}

export class ElementProps {
  private readonly tag: string;
  private readonly listeners = new Map<string, Cleanup>();
  private isFirst: boolean;
  private style: Declarations | undefined;
  private control: FormControl | undefined;

  /** `props` are those that the element already shows, if it is not new. */
  constructor(
    readonly element: Element,
    private readonly restores: Restores,
    private props?: Props,
  ) {
    this.isFirst = !props;
    this.tag = element.localName;
    if (props) this.style = declarationsOf(props['style']);
  }

  /** Everything that does not depend on the element's children, or on where it is. */
  write(props: Props): void {
    const { element, props: previous } = this;
    this.props = props;
    for (const prop in previous) if (!(prop in props)) this.set(prop, props);
    for (const prop in props) {
      const isNewHandler = typeof props[prop] === 'function' && !this.listeners.has(prop);
      if (isNewHandler || props[prop] !== previous?.[prop]) this.set(prop, props);
    }
    if (htmlOf(props) !== htmlOf(previous)) element.innerHTML = (htmlOf(props) as string | undefined) ?? '';
  }

  /** The rest. A select's value needs its options, and a range's value its limits. */
  finish(): void {
    const { element, props = {}, tag, isFirst } = this;
    this.isFirst = false;
    setAction(element, props[tag === 'form' ? 'action' : 'formAction']);
    if (!CONTROLS.has(tag)) return;
    if ([...CONTROL_PROPS].some((prop) => props[prop] != null))
      this.control ??= new FormControl(element as HTMLInputElement, this.restores);
    this.control?.update(props, isFirst);
  }

  update(props: Props): void {
    this.write(props);
    this.finish();
  }

  /** Leaves these props' attributes as they are, although later props will lack them. */
  forget(names: string[]): void {
    this.props = Object.fromEntries(Object.entries(this.props!).filter(([name]) => !names.includes(name)));
  }

  private set(prop: string, props: Props): void {
    const { element, tag } = this;
    const value = props[prop];
    const isCustom = isCustomElement(tag) && !NOT_ATTRIBUTES.has(prop) && !CLASS_PROPS.has(prop);
    if (prop === 'style') {
      const style = declarationsOf(value);
      updateStyle(element, style, this.style);
      this.style = style;
    } else if (typeof value === 'function' && (HANDLER_PROP.test(prop) || (isCustom && prop.startsWith('on')))) {
      if (this.listeners.has(prop)) return;
      const findHandler = () => this.props![prop];
      this.listeners.set(prop, listenerFor(prop, tag)(element, findHandler));
    } else if (/^on[a-z]/.test(prop) && prop in element) {
      Reflect.set(element, prop, typeof value === 'function' ? value : null);
    } else if (isCustom) {
      if (prop in element) Reflect.set(element, prop, value);
      else writeAttribute(element, tag, prop, value === true ? { [prop]: '' } : props);
    } else if (!(CONTROLS.has(tag) && CONTROL_PROPS.has(prop))) {
      if (LIVE_FLAGS.has(prop)) Reflect.set(element, prop, attributeText(value, prop) !== null);
      else writeAttribute(element, tag, prop, props);
    }
  }

  destroy(): void {
    this.listeners.forEach((cleanup) => cleanup());
    this.control?.destroy();
  }
}
