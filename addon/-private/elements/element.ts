// JSX as a value.
import { ELEMENT, type Props } from '../values';

export const Fragment = Symbol.for('react.fragment');
export const PORTAL = Symbol.for('react.portal');

/** What the compiler saw of a tag. It matters only where the tag meets Ember's attributes and blocks. */
export interface Site {
  /** Invokes an Ember component with the attributes and the named blocks below. */
  template?: object;
  attributes?: string[];
  blocks?: string[];
  /** `style` is an object literal, and so an attribute as well as a prop. */
  style?: boolean;
  /** Its children are those of its own component, which may have none. */
  forwardsChildren?: boolean;
  /** The props written after `attributes` or a spread, which the caller's attributes do not override. */
  after?: string[];
}

export interface JsxElement {
  readonly $$typeof: symbol;
  readonly type: unknown;
  readonly key: string | null;
  readonly props: Props;
  readonly site?: Site;
}

/** What all elements inherit from, so that Ember can be taught to show them. */
export abstract class ElementBase {
  readonly $$typeof = ELEMENT;
  readonly key: string | null;

  constructor(
    readonly type: unknown,
    key: unknown,
  ) {
    this.key = key === undefined ? null : String(key);
  }
}

class PlainElement extends ElementBase implements JsxElement {
  constructor(
    type: unknown,
    readonly props: Props,
    key: unknown,
    readonly site?: Site,
  ) {
    super(type, key);
  }
}

/** A `key` among the props comes from a spread. */
export function jsx(type: unknown, props: Props, key?: unknown, site?: Site): JsxElement {
  if (!('key' in props)) return new PlainElement(type, props, key, site);
  const { key: spreadKey, ...rest } = props;
  return new PlainElement(type, rest, spreadKey === undefined ? key : spreadKey, site);
}

const asProps = (children: unknown[]): Props =>
  children.length ? { children: children.length > 1 ? children : children[0] } : {};

export function createElement(type: unknown, config?: Props | null, ...children: unknown[]): JsxElement {
  // Babel's development build adds these two.
  const { __self, __source, ...props } = config ?? {};
  return jsx(type, { ...props, ...asProps(children) });
}

export function cloneElement(element: JsxElement, config?: Props | null, ...children: unknown[]): JsxElement {
  // As in React, any object will do: react-i18next clones one of its own.
  if (typeof element !== 'object' || !element) {
    throw new TypeError('cloneElement takes JSX. A block from Ember is not JSX, and can only be shown or called.');
  }
  const { ref, ...changed } = config ?? {};
  const props = { ...element.props, ...changed, ...(ref === undefined ? {} : { ref }), ...asProps(children) };
  return jsx(element.type, props, element.key ?? undefined, element.site);
}

export function withKey(element: JsxElement, key: string): JsxElement {
  return Object.assign(Object.create(Object.getPrototypeOf(element)), element, { key });
}

export function createPortal(children: unknown, target: Element, key?: unknown): JsxElement {
  if (!target?.nodeType) throw new TypeError(`A portal needs a DOM element to render in, not ${String(target)}.`);
  return jsx(PORTAL, { children, target }, key ?? undefined);
}
