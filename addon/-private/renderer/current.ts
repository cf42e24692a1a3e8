// The component whose body is running. Hooks find it here.
import type { Component } from '../elements/wrappers';
import type { Props } from '../values';
import type { FunctionInstance } from './instances/function';

let current: FunctionInstance | undefined;

export function renderAs(instance: FunctionInstance, component: Component, props: Props): unknown {
  const outer = current;
  current = instance;
  try {
    return component(props);
  } finally {
    current = outer;
  }
}

/** `what` names the caller, for the error. */
export function currentInstance(what: string): FunctionInstance {
  if (current) return current;
  throw new Error(
    `${what} was called outside a component. Call it while a function component renders: in its body, or in a hook that it calls.`,
  );
}

export const isRenderingFunction = (): boolean => !!current;
