import type { Accepted, AnyComponent } from './components';
import type { EmberAttributes, GlobalAttributes } from './dom/common';
import type { HTMLElements } from './dom/html';
import type { SVGElements } from './dom/svg';
import type * as builtins from './index';
import type { AppliedModifier } from './invocations';
import type { JsxElement, Key } from './renderable';

/** Anything goes. A function after `on` listens to the event of exactly that name. */
interface CustomAttributes {
  [name: string]: unknown;
  [listener: `on${string}`]: ((event: CustomEvent) => unknown) | NonNullable<unknown> | null | undefined;
}

export namespace JSX {
  /** An interface, so that a declaration file can name it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Element extends JsxElement {}

  type ElementType = keyof IntrinsicElements | AnyComponent;
  type LibraryManagedAttributes<Component, Found> = Accepted<Component, Found>;

  /** Empty, so that `LibraryManagedAttributes` is handed a class's whole instance. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ElementAttributesProperty {}

  interface ElementChildrenAttribute {
    children: unknown;
  }

  interface IntrinsicAttributes extends EmberAttributes, Partial<AppliedModifier<never>> {
    class?: string | null | undefined;
  }

  /** Add a custom element to this interface to have its attributes checked. */
  interface IntrinsicElements extends HTMLElements, SVGElements {
    [customElement: `${string}-${string}`]: GlobalAttributes<HTMLElement> & CustomAttributes;
  }
}

export const Fragment: typeof builtins.Fragment;

/** What JSX becomes in a package that another compiler has built. */
export function jsx(type: JSX.ElementType, props: object, key?: Key): JSX.Element;
export { jsx as jsxDEV, jsx as jsxs };

// The dialect needs no import for these.
declare global {
  const named: typeof builtins.named;
  const action: typeof builtins.action;
  const optional: typeof builtins.optional;
  const outlet: typeof builtins.outlet;
  const Outlet: typeof builtins.Outlet;
  const InElement: typeof builtins.InElement;
}
