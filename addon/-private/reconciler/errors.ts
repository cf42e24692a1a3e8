// Where an error goes when it is thrown outside a render, or gets past every boundary of its root.
import { UnsupportedError } from '../unsupported';
import type { ErrorInfo, Instance } from './instance';

/** Its message is all that some tools show, and it must say who used what is refused. */
function nameUser(error: UnsupportedError, names: string[]): void {
  const { message, stack } = error;
  error.isExplained = true;
  error.message = `${message} It was used in ${names.map((name) => `<${name}>`).join(', within ')}.`;
  error.stack = stack?.replace(message, () => error.message);
}

export function describeError(error: unknown, source: Instance): ErrorInfo {
  const names: string[] = [];
  for (let above: Instance | undefined = source; above; above = above.parent) if (above.name) names.push(above.name);
  if (error instanceof UnsupportedError && !error.isExplained) nameUser(error, names);
  return { componentStack: names.map((name) => `\n    at ${name}`).join('') };
}

/** Hands it to the nearest boundary above, and says whether there is one. */
export function offerError(error: unknown, info: ErrorInfo, from: Instance, isBeforeEffects = false): boolean {
  for (let above = from.parent; above; above = above.parent) {
    if (!above.isUnmounted && above.catchError?.(error, info, isBeforeEffects)) return true;
  }
  return false;
}

/** For an effect, a ref or an action. */
export function failAfterRender(source: Instance, error: unknown): void {
  const info = describeError(error, source);
  if (!offerError(error, info, source)) source.root.failAfterRender(error, info);
}

/** Runs one of a commit's callbacks, which must not stop each other. */
export function attemptFor<Result>(source: Instance, callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    return void failAfterRender(source, error);
  }
}

/** Lets `Ember.onerror`, and whatever shows a stack, name the components. */
export function withComponentStack(error: unknown, { componentStack }: ErrorInfo): unknown {
  if (!(error instanceof Error) || 'componentStack' in error) return error;
  Reflect.set(error, 'componentStack', componentStack);
  Reflect.set(error, 'stack', `${error.stack}\nIn the components:${componentStack}`);
  return error;
}
