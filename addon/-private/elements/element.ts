// JSX as a value.
import { DEBUG } from '@glimmer/env';
import { noteOwner } from './owners';
import { markWrittenOut, passOnMark } from './written-out';
import { ELEMENT, PORTAL, type Props } from '../values';

export const Fragment = Symbol.for('react.fragment');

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
  /** The element comes from code that was written for React, which knows nothing of Ember's attributes. */
  isFromReact?: boolean;
}

export const FROM_REACT: Site = { isFromReact: true };

export interface JsxElement {
  readonly $$typeof: symbol;
  readonly type: unknown;
  readonly key: string | null;
  readonly props: Props;
  readonly site?: Site;
}

/** What all elements inherit from, so that Ember can be taught to show them. */
export abstract class ElementBase {
  readonly $$typeof: symbol = ELEMENT;
  readonly key: string | null;
  abstract readonly props: Props;

  constructor(
    readonly type: unknown,
    key: unknown,
  ) {
    this.key = key === undefined ? null : String(key);
    if (DEBUG) noteOwner(this);
  }

  /** Packages that were written for React 18 look here. */
  get ref(): unknown {
    return this.props['ref'] ?? null;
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

/** JSX fills in `defaultProps` only for a class, but `createElement` does so for any component. */
export function withDefaults(type: unknown, props: Props): Props {
  const defaults = (type as { defaultProps?: Props } | undefined)?.defaultProps;
  if (!defaults) return props;
  const filled = { ...props };
  for (const name in defaults) if (filled[name] === undefined) filled[name] = defaults[name];
  return filled;
}

export function createElement(type: unknown, config?: Props | null, ...children: unknown[]): JsxElement {
  // Babel's development build adds these two.
  const { __self, __source, ...props } = config ?? {};
  if (DEBUG) markWrittenOut(children);
  if (children.length) props['children'] = children.length > 1 ? children : children[0];
  return jsx(type, withDefaults(type, props), undefined, FROM_REACT);
}

/** For each clone, the props that the JSX itself had. */
export const writtenProps = new WeakMap<JsxElement, Props | undefined>();

export function cloneElement(element: JsxElement, config?: Props | null, ...children: unknown[]): JsxElement {
  // As in React, any object will do: react-i18next clones one of its own.
  if (typeof element !== 'object' || !element) {
    throw new TypeError('cloneElement takes JSX. A block from Ember is not JSX, and can only be shown or called.');
  }
  const { ref, __self, __source, ...changed } = config ?? {};
  const props: Props = { ...element.props, ...changed, ...(ref === undefined ? {} : { ref }) };
  if (DEBUG) markWrittenOut(children);
  if (children.length) props['children'] = children.length > 1 ? children : children[0];
  const clone = jsx(element.type, props, element.key ?? undefined, element.site);
  if (DEBUG) passOnMark(element, clone);
  writtenProps.set(clone, writtenProps.get(element) ?? element.props);
  return clone;
}

export function withKey(element: JsxElement, key: string): JsxElement {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(element)), element, { key }) as JsxElement;
  writtenProps.set(copy, writtenProps.get(element));
  return copy;
}

export function createPortal(children: unknown, target: Element, key?: unknown): JsxElement {
  if (!target?.nodeType) throw new TypeError(`A portal needs a DOM element to render in, not ${String(target)}.`);
  const portal = jsx(PORTAL, { children, target }, key ?? undefined);
  return Object.assign(portal, { $$typeof: PORTAL, children, containerInfo: target, implementation: null });
}
