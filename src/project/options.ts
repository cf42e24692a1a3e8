import path from 'node:path';
import { createFilter } from '@rollup/pluginutils';
import type { Options } from '../../types/options';
import { PACKAGE } from '../compiler/shared/names';
import { isJsxFile } from './placement';

export type UserOptions = Options;

export const toPosix = (file: string): string => file.replaceAll('\\', '/');

const OPTIONS = ['include', 'exclude', 'aliasReact'];

/** Refuses a misspelt option, which would otherwise do nothing. `extra` are the ones that only the caller has. */
export function checkOptions(options: UserOptions = {}, extra: string[] = []): void {
  const known = [...OPTIONS, ...extra];
  const misspelt = Object.keys(options).find((name) => !known.includes(name));
  if (misspelt) {
    const names = new Intl.ListFormat('en-GB').format(known.map((name) => `\`${name}\``));
    throw new TypeError(`${PACKAGE}: \`${misspelt}\` is not an option. There are ${names}.`);
  }
  if (typeof (options.aliasReact ?? false) !== 'boolean')
    throw new TypeError(`${PACKAGE}: \`aliasReact\` takes true or false.`);
  globsOf('include', options.include);
  globsOf('exclude', options.exclude);
}

function globsOf(option: string, value: unknown = []): { adding: string[]; subtracting: string[] } {
  const list = [value].flat();
  if (!list.every((glob): glob is string => typeof glob === 'string' && !/^!?$/.test(glob)))
    throw new TypeError(`${PACKAGE}: \`${option}\` takes a glob, or an array of globs, such as 'app/react/**'.`);
  // `!(a|b)` is a pattern of its own.
  const isNegation = (glob: string) => /^!(?!\()/.test(glob);
  const bare = (glob: string) => glob.replace(/^\.\//, '');
  return {
    adding: list.filter((glob) => !isNegation(glob)).map(bare),
    subtracting: list.filter(isNegation).map((glob) => bare(glob.slice(1))),
  };
}

/** The paths by which a glob may name a file. */
function spellingsOf(file: string, root: string): string[] {
  // `**` does not match `..`.
  if (file.startsWith('../')) return [file, path.resolve(root, file)];
  return [file, file.replace(/^(tests\/dummy\/)?(app|addon)\//, '')];
}

function anyOf(globs: string[], root: string): (file: string) => boolean {
  const matches = createFilter(globs, null, { resolve: false });
  return (file) => globs.length > 0 && spellingsOf(file, root).some(matches);
}

/** A negation subtracts from the other globs, or from every file if there are no others. */
export function globFilter(option: string, value: unknown, root = '.'): (file: string) => boolean {
  const { adding, subtracting } = globsOf(option, value);
  const [isAdded, isSubtracted] = [anyOf(adding, root), anyOf(subtracting, root)];
  const startsFull = !adding.length && subtracting.length > 0;
  return (file) => (startsFull || isAdded(file)) && !isSubtracted(file);
}

/** Whether a file, given from the project's root, is this addon's to compile. */
export function fileFilter({ include, exclude }: UserOptions = {}, root = '.'): (file: string) => boolean {
  const isIncluded = include === undefined ? () => true : globFilter('include', include, root);
  const isExcluded = globFilter('exclude', exclude, root);
  return (file) => isJsxFile(file) && isIncluded(file) && !isExcluded(file);
}

/** Whether `include` asks for a file, and does not merely let it pass. */
export function askedFor({ include }: UserOptions = {}, root: string): (file: string) => boolean {
  return anyOf(globsOf('include', include).adding, root);
}

/** The environment variable by which the Vite plugin tells Ember CLI's prebuild that it is there. */
export const VITE_PLUGIN_MARK = 'EMBER_CLI_JSX_TEMPLATES_VITE';
