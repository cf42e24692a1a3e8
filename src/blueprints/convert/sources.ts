// Which files a path on the command line stands for.
import fs from 'node:fs';
import path from 'node:path';
import { appFolderOf } from '../../ember-cli/provided-names';
import type { Project } from '../../ember-cli/types';
import { filesIn, isFile, isFolder, relativeTo } from '../../project/disk';
import { toPosix } from '../../project/options';
import { isJsxFile, JSX_EXTENSIONS } from '../../project/placement';
import { failure } from '../command';
import { configuredFilter } from './configured-filter';

export interface Sources {
  /** From the project's root. */
  files: string[];
  /** Set when the path names a folder. */
  folder?: string;
}

/** The file or folder that a path names. The path may leave out one of `extensions`. */
export function locate(given: string, project: Project, extensions = JSX_EXTENSIONS): string {
  const trees = [appFolderOf(project), ...(project.isEmberCLIAddon() ? ['addon'] : [])];
  const bases = trees.flatMap((tree) => [`${tree}/components`, `${tree}/templates/components`]);
  const matchesIn = (base: string) => {
    const exact = path.resolve(project.root, base, toPosix(given));
    const files = /[\\/]$/.test(given) ? [] : extensions.map((extension) => exact + extension).filter(isFile);
    return files.length ? files : fs.existsSync(exact) ? [exact] : [];
  };
  const atRoot = matchesIn('.');
  const [found, rival] = (atRoot.length ? atRoot : bases.flatMap(matchesIn)).map((file) =>
    relativeTo(project.root, file),
  );
  if (found === undefined) throw failure(`${given} was not found in the project's root, or in ${bases.join(' or ')}.`);
  if (rival) throw failure(`${given} could be ${found} or ${rival}. Give the whole path.`);
  return found;
}

export function findSources(given: string, project: Project): Sources {
  const found = locate(given, project);
  const isOurs = configuredFilter(project.root);
  if (!isFolder(path.join(project.root, found))) {
    if (!isJsxFile(found)) throw failure(`${found} is not a .jsx or .tsx file.`);
    if (isOurs?.(found) === false)
      throw failure(`${found} is left out by \`include\` or \`exclude\`, so it is not a template.`);
    return { files: [found] };
  }
  if (!isOurs) {
    throw failure(
      '`include` or `exclude` is computed, so templates cannot be told from other JSX. Write the globs out, or name each file.',
    );
  }
  const files = filesIn(path.join(project.root, found), found && `${found}/`)
    .filter(isOurs)
    .sort();
  if (!files.length) throw failure(`${found || '.'} holds no .jsx or .tsx templates.`);
  return { files, folder: found };
}
