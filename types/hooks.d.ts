// The part of React's API that works here, and the two hooks that reach Ember.
export * from './react/actions';
export * from './react/attributes';
export * from './react/boundaries';
export * from './react/classes';
export * from './react/components';
export * from './react/context';
export * from './react/elements';
export * from './react/events';
export * from './react/hooks';
export * from './react/refs';
export * from './react/roots';
export * from './services';
export type { CSSProperties } from './dom/common';
export type { JSX } from './react/jsx';
export type { JsxElement as ReactElement, Key, Renderable as ReactNode } from './renderable';
