import type * as Prettier from 'prettier';
import { resolveFrom } from '../../project/disk';

/** The project's own comes first, since that is the one that checks the file. Before 3, it mangled Handlebars. */
export function prettierOf(root: string): typeof Prettier {
  const theirs = require(resolveFrom(root, 'prettier') ?? 'prettier') as typeof Prettier;
  return parseInt(theirs.version) >= 3 ? theirs : (require('prettier') as typeof Prettier);
}
