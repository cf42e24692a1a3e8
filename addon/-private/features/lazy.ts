import { LAZY, type Lazy } from '../elements/types';
import { keepTestsWaiting } from '../ember/run-loop';
import { outcomeOf } from '../hooks/use';
import { currentInstance, isRenderingFunction } from '../reconciler/current';

interface Payload {
  load(): PromiseLike<{ default: unknown }>;
  module?: PromiseLike<unknown>;
}

function componentOf(payload: Payload): unknown {
  if (!payload.module) {
    payload.module = payload.load();
    if (isRenderingFunction() && currentInstance('lazy').root.isInteractive) keepTestsWaiting(payload.module);
  }
  const component = (outcomeOf(payload.module) as { default?: unknown } | undefined)?.default;
  if (component) return component;
  throw new TypeError("lazy needs a module with a default export, as in lazy(() => import('./chart')).");
}

export const lazy = (load: Payload['load']): Lazy => ({ $$typeof: LAZY, _payload: { load }, _init: componentOf });
