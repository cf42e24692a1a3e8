// The options of a conversion, spelt bare or with dashes.
import { failure } from '../command';
import type { BlueprintOptions } from '../types';

export interface Settings {
  path: string;
  remove: boolean;
  write: boolean;
  rewrite: boolean;
  plain: boolean;
  /** Set for Ember's template tag. */
  format?: 'gts' | 'gjs' | undefined;
  newPath?: string;
}

const USAGE =
  'Usage: ember generate jsx-template-to-hbs <path> [--plain | --gts | --gjs] [no-remove] [no-write] [no-rewrite] [new-path:<path>]';
const SWITCHES = ['remove', 'write', 'rewrite'] as const;

export const FLAGS = [
  {
    name: 'plain',
    type: Boolean,
    default: false,
    description: 'Write what a person would, and list where that can differ.',
  },
  { name: 'remove', type: Boolean, default: true, description: '--no-remove keeps the source.' },
  { name: 'write', type: Boolean, default: true, description: '--no-write prints the result and touches nothing.' },
  {
    name: 'rewrite',
    type: Boolean,
    default: true,
    description: '--no-rewrite leaves an existing .hbs, and its source, alone.',
  },
  { name: 'new-path', type: String, description: 'Where to write the result.' },
];

export const FORMAT_FLAGS = [
  { name: 'gts', type: Boolean, default: false, description: 'Write a template tag, which can hold JavaScript too.' },
  { name: 'gjs', type: Boolean, default: false, description: 'The same, without the types.' },
];

/** Ember CLI only warns of a flag that it does not know. A misspelt `--no-remove` must not cost a file. */
function refuseUnknownFlags(words: string[], usage: string): void {
  const known =
    /^--(no-(remove|write|rewrite|lint-fix|dry-run|verbose|pods?|classic|dummy|typescript|plain|gts|gjs)|(plain|gts|gjs)(=.*)?|new-path(=.*)?|dry-run(=.*)?)$/s;
  const unknown = words.find((word) => /^--(no|new|dry|keep|pl|g)/.test(word) && !known.test(word));
  if (unknown) throw failure(`${unknown} is not an option.\n${usage}`);
}

export function settingsOf(options: BlueprintOptions, commandLine: string[], usage = USAGE): Settings {
  refuseUnknownFlags(commandLine, usage);
  const flags: Record<string, unknown> = { ...options };
  const paths: string[] = [];
  for (const word of options.args.slice(1).map(String)) {
    const newPath = /^new-path[:=](.*)$/s.exec(word)?.[1];
    const switched = SWITCHES.find((name) => word === `no-${name}`);
    if (newPath !== undefined) flags['newPath'] = newPath;
    else if (switched) flags[switched] = false;
    else if (word === 'dry-run') flags['dryRun'] = true;
    else if (/^(plain|gts|gjs)$/.test(word) && paths.length) flags[word] = true;
    else paths.push(word);
  }
  const [path, extra] = paths;
  if (!path || extra !== undefined) throw failure(path ? `${extra} is not an option.\n${usage}` : usage);

  // Some shells leave the quotes on.
  const newPath =
    flags['newPath'] === undefined ? undefined : String(flags['newPath']).replace(/^(["'])(.*)\1$/s, '$2');
  if (newPath === '') throw failure(`new-path needs a path.\n${usage}`);
  const [remove, write, rewrite] = SWITCHES.map((name) => flags[name] !== false) as [boolean, boolean, boolean];
  const [format, rival] = (['gts', 'gjs'] as const).filter((name) => flags[name]);
  if (rival) throw failure(`Choose --gts or --gjs.\n${usage}`);
  return { path, format, remove, write: write && !flags['dryRun'], rewrite, plain: !!flags['plain'], newPath };
}
