import { CONTEXT, type Context } from '../elements/types';
import { currentInstance, currentRender } from '../reconciler/current';
import { isThenable } from '../values';

export function useContext(context: Context): unknown {
  const consumer = currentInstance('useContext');
  if (context?.$$typeof === CONTEXT) return consumer.readContext(context, currentRender());
  throw new TypeError(`<${consumer.name}> gave useContext something that is not a context.`);
}

/** React keeps a promise's outcome on the promise, and libraries set these fields to save a render. */
export interface TrackedPromise extends PromiseLike<unknown> {
  status?: string;
  value?: unknown;
  reason?: unknown;
}

/** Throws the promise itself while it is pending, which suspends the component. */
export function outcomeOf(promise: TrackedPromise): unknown {
  if (!promise.status) {
    promise.status = 'pending';
    const settle = (outcome: object) => promise.status === 'pending' && Object.assign(promise, outcome);
    promise.then(
      (value) => void settle({ status: 'fulfilled', value }),
      (reason) => void settle({ status: 'rejected', reason }),
    );
  }
  if (promise.status === 'fulfilled') return promise.value;
  throw promise.status === 'rejected' ? promise.reason : promise;
}

export function use(usable: Context | PromiseLike<unknown>): unknown {
  currentInstance('use');
  return isThenable(usable) ? outcomeOf(usable) : useContext(usable);
}
