// Components that wrap another.
import type { Props } from '../values';
import { jsx } from './element';

export type Component = ((props: Props) => unknown) & {
  displayName?: string;
  /** Set by `memo`: whether a render with these new props can be skipped. */
  compare?: (previous: Props, next: Props) => boolean;
};

export const nameOf = (component: unknown): string =>
  (component as Component).displayName || (component as Component).name || 'Anonymous';

const named = (wrapper: Component, inner: unknown): Component =>
  Object.defineProperty(wrapper, 'name', { value: nameOf(inner) });

function haveSameProps(previous: Props, next: Props): boolean {
  let count = 0;
  for (const name in next) {
    if (!Object.is(previous[name], next[name]) || !(name in previous)) return false;
    count++;
  }
  return count === Object.keys(previous).length;
}

export function memo(type: unknown, compare?: Component['compare'] | null): Component {
  const wrapper = named((props) => jsx(type, props), type);
  wrapper.compare = compare ? (a, b) => a['ref'] === b['ref'] && compare(a, b) : haveSameProps;
  return wrapper;
}

export function forwardRef(render: (props: Props, ref: unknown) => unknown): Component {
  return named(({ ref = null, ...props }) => render(props, ref), render);
}

/** Renders its children, once. */
export const StrictMode = ({ children }: Props): unknown => children;
