import { run } from '@ember/runloop';

/** Throws in a run loop of its own, so that `Ember.onerror` and tests see the error, and nothing else is cut short. */
export function report(error: unknown): void {
  setTimeout(() =>
    run(() => {
      throw error;
    }),
  );
}

/** Runs one of several callbacks that must not stop each other. */
export function attempt<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    return void report(error);
  }
}
