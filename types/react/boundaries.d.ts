// What stands in for content that has failed, is loading or is hidden.
import type { AnyComponent } from '../components';
import type { EmberComponent } from '../glint';
import type { JsxElement, Renderable } from '../renderable';
import type { ComponentPropsWithRef, FunctionComponent } from './components';

export interface ErrorBoundaryProps {
  /** Shown in place of children that have thrown. */
  fallback?: Renderable | ((error: Error, retry: () => void) => Renderable);
  /** It tries again when one of these changes. */
  resetKeys?: readonly unknown[] | undefined;
  onError?: ((error: Error, info: { componentStack: string }) => void) | undefined;
  onReset?: (() => void) | undefined;
  children?: Renderable;
}

/** Catches the errors of the functions below it. From Ember, `fallback` is a named block. */
export const ErrorBoundary: EmberComponent<ErrorBoundaryProps>;

export interface SuspenseProps {
  fallback?: Renderable;
  name?: string | undefined;
  children?: Renderable;
}

/** Shows `fallback` while something below it waits. */
export function Suspense(props: SuspenseProps): JsxElement;

export type LazyExoticComponent<Component extends AnyComponent> = FunctionComponent<ComponentPropsWithRef<Component>>;

/** A component that is loaded when it first renders. */
export function lazy<Component extends AnyComponent>(
  load: () => PromiseLike<{ default: Component }>,
): LazyExoticComponent<Component>;

export interface ActivityProps {
  mode?: 'visible' | 'hidden' | undefined;
  name?: string | undefined;
  children?: Renderable;
}

/** Hides its children and stops their effects, but keeps their state. */
export function Activity(props: ActivityProps): JsxElement;
