import type { TagProps } from '../dom/props';
import type { JSX as Checked } from '../jsx-runtime';

/** For code that names `React.JSX`. JSX itself is checked by the namespace in jsx-runtime.d.ts, which takes more. */
export namespace JSX {
  type Element = Checked.Element;
  type ElementType = Checked.ElementType;
  type IntrinsicAttributes = Checked.IntrinsicAttributes;

  /** Without custom elements, so that `keyof` gives names that can be used as tags. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface IntrinsicElements extends TagProps {}
}
