// The component whose body is running, and the render that it is part of. Hooks find them here.
import type { ComponentInstance } from './instances/component';
import type { Render } from './render';

let instance: ComponentInstance | undefined;
let render: Render | undefined;

export function renderAs<Result>(component: ComponentInstance, within: Render, body: () => Result): Result {
  const outerInstance = instance;
  const outerRender = render;
  instance = component;
  render = within;
  try {
    return body();
  } finally {
    instance = outerInstance;
    render = outerRender;
  }
}

/** `what` names the caller, for the error. */
export function currentInstance(what: string): ComponentInstance {
  if (instance) return instance;
  throw new Error(
    `${what} was called outside a component. Call it while a function component renders: in its body, or in a hook that it calls.`,
  );
}

/** For a caller that has asked for the instance. */
export const currentRender = (): Render => render!;

export const isRenderingFunction = (): boolean => !!instance;
