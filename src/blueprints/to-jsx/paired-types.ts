// TypeScript leaves `card.tsx` out of a project that has `card.ts`, unless something imports it. It is then not checked,
// and typescript-eslint fails on it. So one declaration file imports each such template.
import fs from 'node:fs';
import path from 'node:path';
import { isFile, writeSafely } from '../../project/disk';
import { relativeSpecifier } from '../../project/placement';
import { declarationPaths, placeForDeclarations } from '../declarations';
import { resolvedTsconfig } from '../set-up/tsconfig';

const NAME = 'jsx-templates-paired.d.ts';
const HEADER = '// TypeScript skips a .tsx template beside a .ts class, unless it is imported here.\n';

/** Returns the file that it has written, if there was a need. */
export function includePairedTemplates(root: string, targets: string[]): string | undefined {
  const exists = (file: string) => isFile(path.join(root, file));
  const skipped = targets.filter((target) => target.endsWith('.tsx') && exists(target.replace(/x$/, '')));
  if (!skipped.length || !exists('tsconfig.json')) return undefined;
  const config = resolvedTsconfig(path.join(root, 'tsconfig.json')) ?? {};
  const file = declarationPaths(NAME).find(exists) ?? placeForDeclarations(root, NAME, config).file;
  const before = exists(file) ? fs.readFileSync(path.join(root, file), 'utf8') : HEADER;
  const added = skipped.map((target) => relativeSpecifier(file, target)).filter((each) => !before.includes(each));
  writeSafely(path.join(root, file), before + added.map((each) => `import type {} from '${each}';\n`).join(''));
  return file;
}
