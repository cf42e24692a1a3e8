import type { BlueprintOptions } from './types';

const SilentError = require('silent-error') as new (message: string) => Error;

/** Ends the command with a message, a non-zero status and no stack. */
export const failure = (message: string): Error => new SilentError(message);

/** Ember CLI would otherwise reformat the whole project afterwards. */
export function skipLintFix({ taskOptions }: BlueprintOptions): void {
  if (taskOptions) taskOptions.lintFix = false;
}
