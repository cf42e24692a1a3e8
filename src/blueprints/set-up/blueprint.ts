// The second half of `ember install`.
import { failure, skipLintFix } from '../command';
import type { BlueprintOptions } from '../types';

export const setUp = {
  description: 'Sets up Vite, TypeScript, ESLint and Prettier for .jsx and .tsx templates. Safe to run again.',

  async install(options: BlueprintOptions): Promise<void> {
    // Loaded here, so that `ember help` does not load a parser.
    const { runSetUp } = require('./run') as typeof import('./run');
    const { project, ui, dryRun } = options;
    skipLintFix(options);
    runSetUp({ root: project.root, isAddon: project.isEmberCLIAddon(), dryRun, ui });
  },

  async uninstall(): Promise<void> {
    throw failure(
      'The set-up cannot be undone by a command. Remove the lines that mention JSX from your configuration.',
    );
  },
};
