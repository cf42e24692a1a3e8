// What React's side of the run time asks of Ember's run loop.
import { cancel, later, next, run, schedule, scheduleOnce } from '@ember/runloop';

/** Throws in a run loop of its own, so that `Ember.onerror` and tests see the error, and nothing else is cut short. */
export function report(error: unknown): void {
  setTimeout(() =>
    run(() => {
      throw error;
    }),
  );
}

/** Runs one of several callbacks that must not stop each other. */
export function attempt(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}

/** Calls back once, as soon as Ember has rendered its own changes. */
export const afterEmberRenders = (callback: () => void): void => void scheduleOnce('render', null, callback);

/** Waits for all the updates that the current event causes. */
export const afterRender = (callback: () => void): void => void schedule('afterRender', callback);

/** Ember has rendered by the time that this returns. */
export const inRunLoop = <Result>(callback: () => Result): Result => run(callback);

/** The browser may paint first. `settled()` waits for it. */
export const inNextTask = (callback: () => void): void => void next(callback);

const A_MINUTE = 60_000;

/** `settled()` waits for every timer, on every Ember and with no addon for test waiters. */
export function keepTestsWaiting(promise: PromiseLike<unknown>): void {
  const timer = later(() => {}, A_MINUTE);
  const stop = () => void cancel(timer);
  promise.then(stop, stop);
}
