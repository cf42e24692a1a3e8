// `ember generate jsx-template-to-hbs`.
import { failure, skipLintFix } from '../command';
import type { BlueprintOptions } from '../types';
import { FLAGS, FORMAT_FLAGS, settingsOf } from './settings';

export const convert = {
  description: 'Converts a .jsx or .tsx template, or a folder of them, to .hbs, .gts or .gjs, and removes the source.',
  anonymousOptions: ['path'],
  availableOptions: [...FLAGS, ...FORMAT_FLAGS],

  async install(options: BlueprintOptions): Promise<void> {
    skipLintFix(options);
    // Loaded here, so that `ember help` does not load a parser.
    await (require('./run') as typeof import('./run')).run(settingsOf(options, process.argv), options);
  },

  async uninstall(): Promise<void> {
    throw failure('A conversion cannot be undone by a command. Restore the source from version control.');
  },
};
