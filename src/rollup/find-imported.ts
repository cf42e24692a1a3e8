// The file that a relative import means, in the order of Vite and TypeScript. Rollup knows only .mjs and .js.
import path from 'node:path';
import { isFile } from '../project/disk';
import { JSX_EXTENSIONS } from '../project/placement';

/** What is built as .js. Ours come first: another of these beside one is its class, or is refused. */
const BUILT_AS_JS = [...JSX_EXTENSIONS, '.js', '.ts', '.gjs', '.gts', '.hbs'];
const EXTENSIONS = ['.mjs', '.mts', ...BUILT_AS_JS, '.json'];

const withEach = (stem: string, extensions = EXTENSIONS) => extensions.map((extension) => stem + extension);

/** `./card`, `./card.js` and `./card.tsx` are all card.tsx. A file of any kind wins over a folder. */
export function findImported(specifier: string, importer: string): string | undefined {
  const exact = path.resolve(path.dirname(importer), specifier);
  const inFolder = (folder: string) => withEach(path.join(folder, 'index'));
  // `.`, `..` and `./card/` name only a folder.
  if (/(^|\/)\.{0,2}$/.test(specifier)) return inFolder(exact).find(isFile);
  const stem = exact.replace(/\.jsx?$/, '');
  const sources = stem === exact ? [] : withEach(stem, BUILT_AS_JS);
  return [exact, ...sources, ...withEach(exact), ...inFolder(exact), ...inFolder(stem)].find(isFile);
}
