import path from 'node:path';
import { createFilesMatcher, type TsConfigJsonResolved } from 'get-tsconfig';
import { isFolder } from '../project/disk';

const FOLDERS = ['unpublished-development-types', 'types', 'app', 'src', 'addon'];

/** Every place where a project may keep a declaration file of this name. */
export const declarationPaths = (name: string): string[] => FOLDERS.map((folder) => `${folder}/${name}`);

/** Where a new one should go. `isIncluded` is false if tsconfig.json reads no such place. */
export function placeForDeclarations(
  root: string,
  name: string,
  config: TsConfigJsonResolved,
): { file: string; isIncluded: boolean } {
  const includes = createFilesMatcher({ path: path.join(root, 'tsconfig.json'), config });
  const usual = `types/${name}`;
  const file = declarationPaths(name)
    .filter((found) => found === usual || isFolder(path.join(root, path.dirname(found))))
    .find((found) => includes(path.join(root, found)));
  return { file: file ?? usual, isIncluded: !!file };
}
