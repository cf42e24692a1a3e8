import type Owner from '@ember/owner';
import type { JsxElement, Renderable } from '../renderable';
import type { ErrorInfo } from './classes';

export type Container = Element | DocumentFragment;

export interface RootOptions {
  /** The Ember app in which services, and components by name, are found. */
  owner?: Owner | undefined;
  onUncaughtError?: ((error: unknown, info: ErrorInfo) => void) | undefined;
  onCaughtError?: ((error: unknown, info: ErrorInfo) => void) | undefined;
  /** Goes before each `useId`. */
  identifierPrefix?: string | undefined;
}

export interface Root {
  render(children: Renderable): void;
  unmount(): void;
}

/** Renders JSX in an element that no template owns. */
export function createRoot(container: Container, options?: RootOptions): Root;

/** For tests: finishes the renders and effects that the callback causes. */
export function act<Result>(callback: () => Result | PromiseLike<Result>): PromiseLike<Result>;

export type ProfilerOnRenderCallback = (
  id: string,
  phase: 'mount' | 'update' | 'nested-update',
  actualDuration: number,
  baseDuration: number,
  startTime: number,
  commitTime: number,
) => void;

export interface ProfilerProps {
  id: string;
  onRender: ProfilerOnRenderCallback;
  children?: Renderable;
}

/** Renders its children. */
export function Profiler(props: ProfilerProps): JsxElement;
