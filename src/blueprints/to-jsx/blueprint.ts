// `ember generate hbs-template-to-jsx`.
import { skipLintFix } from '../command';
import { convert } from '../convert/blueprint';
import { FLAGS, settingsOf } from '../convert/settings';
import type { BlueprintOptions } from '../types';

const USAGE =
  'Usage: ember generate hbs-template-to-jsx <path> [--plain] [no-remove] [no-write] [no-rewrite] [new-path:<path>]';

const DESCRIPTIONS: Record<string, string> = {
  plain: "Leave out the functions that keep Ember's meaning, and list where that can matter.",
  rewrite: '--no-rewrite leaves an existing .jsx or .tsx, and its source, alone.',
};

export const toJsx = {
  description: 'Converts a .hbs template, or a folder of them, to .jsx or .tsx, and removes the source.',
  anonymousOptions: ['path'],
  availableOptions: FLAGS.filter(({ name }) => !/^g[jt]s$/.test(name)).map((flag) => ({
    ...flag,
    description: DESCRIPTIONS[flag.name] ?? flag.description,
  })),

  async install(options: BlueprintOptions): Promise<void> {
    skipLintFix(options);
    // Loaded here, so that `ember help` does not load a parser.
    await (require('./run') as typeof import('./run')).run(settingsOf(options, process.argv, USAGE), options);
  },

  uninstall: convert.uninstall,
};
