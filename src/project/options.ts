import picomatch from 'picomatch';
import { PACKAGE } from '../compiler/names';
import { isJsxFile } from './placement';

export interface UserOptions {
  /** Globs, from the project's root, of the .jsx and .tsx files to compile. All of them, if left out. */
  include?: string | string[];
  /** Globs of the files to leave alone, such as real React components. */
  exclude?: string | string[];
}

export const toPosix = (file: string): string => file.replaceAll('\\', '/');

function matcher(name: string, globs: unknown): ((file: string) => boolean) | undefined {
  if (globs === undefined) return undefined;
  const list = [globs].flat();
  if (!list.every((glob): glob is string => typeof glob === 'string' && glob !== '')) {
    throw new TypeError(`${PACKAGE}: \`${name}\` takes a glob, or an array of globs, such as 'app/react/**'.`);
  }
  const matches = picomatch(
    list.map((glob) => glob.replace(/^\.\//, '')),
    { dot: true },
  );
  // A glob may also start inside app/ or addon/.
  return (file) => matches(file) || matches(file.replace(/^(tests\/dummy\/)?(app|addon)\//, ''));
}

/** Whether a file, given from the project's root, is this addon's to compile. */
export function fileFilter({ include, exclude, ...unknown }: UserOptions = {}): (file: string) => boolean {
  const [misspelt] = Object.keys(unknown);
  if (misspelt)
    throw new TypeError(`${PACKAGE}: \`${misspelt}\` is not an option. There are \`include\` and \`exclude\`.`);
  const [isIncluded, isExcluded] = [matcher('include', include), matcher('exclude', exclude)];
  return (file) => isJsxFile(file) && (isIncluded?.(file) ?? true) && !isExcluded?.(file);
}

/** The environment variable by which the Vite plugin tells Ember CLI's prebuild that it is there. */
export const VITE_PLUGIN_MARK = 'EMBER_CLI_JSX_TEMPLATES_VITE';
