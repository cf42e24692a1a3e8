import type { Accepted, AnyComponent } from './components';
import type { EmberAttributes, HTMLAttributes } from './dom/common';
import type { HTMLElements } from './dom/html';
import type { SVGElements } from './dom/svg';
import type * as builtins from './index';
import type { JsxElement } from './renderable';

export namespace JSX {
  type Element = JsxElement;
  type ElementType = keyof IntrinsicElements | AnyComponent;
  type LibraryManagedAttributes<Component, Found> = Accepted<Component, Found>;

  /** Empty, so that `LibraryManagedAttributes` is handed a class's whole instance. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ElementAttributesProperty {}

  interface ElementChildrenAttribute {
    children: unknown;
  }

  interface IntrinsicAttributes extends EmberAttributes {
    class?: string | null | undefined;
  }

  /** Add a custom element to this interface to have its attributes checked. */
  interface IntrinsicElements extends HTMLElements, SVGElements {
    [customElement: `${string}-${string}`]: HTMLAttributes<HTMLElement> & Record<string, unknown>;
  }
}

export const Fragment: typeof builtins.Fragment;

// The dialect needs no import for these.
declare global {
  const named: typeof builtins.named;
  const action: typeof builtins.action;
  const optional: typeof builtins.optional;
  const outlet: typeof builtins.outlet;
  const Outlet: typeof builtins.Outlet;
  const InElement: typeof builtins.InElement;
}
