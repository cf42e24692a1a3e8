// Where `new-path` puts a result.
import path, { posix } from 'node:path';
import { isFolder, relativeTo } from '../../project/disk';
import { toPosix } from '../../project/options';
import { withoutExtension } from '../../project/placement';

/** `sourceFolder` is the folder being converted, if it is one. `extension` is for a result that goes into a folder. */
export function chosenTarget(
  root: string,
  source: string,
  sourceFolder: string | undefined,
  newPath: string,
  extension: string,
): string {
  const chosen = path.resolve(root, toPosix(newPath));
  if (sourceFolder === undefined && !isFolder(chosen) && !/[\\/]$/.test(newPath)) return relativeTo(root, chosen);
  const within = posix.relative(sourceFolder ?? posix.dirname(source), source);
  return relativeTo(root, path.join(chosen, withoutExtension(within) + extension));
}
