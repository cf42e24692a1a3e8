import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import resolvePackagePath from 'resolve-package-path';
import writeFileAtomic from 'write-file-atomic';
import { toPosix } from './options';
import { isJsxFile, type Tree } from './placement';

/** `statSync` would throw for a path that leads through a file. */
const statOf = (file: string) => (fs.existsSync(file) ? fs.statSync(file, { throwIfNoEntry: false }) : undefined);

export const isFile = (file: string): boolean => !!statOf(file)?.isFile();

export const isFolder = (file: string): boolean => !!statOf(file)?.isDirectory();

/** Leaves either the whole new text on the disk, or the old one. */
export function writeSafely(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  writeFileAtomic.sync(file, text);
}

export const relativeTo = (root: string, file: string): string => toPosix(path.relative(root, file));

/** The files below a folder, relative to it, without those of dependencies. */
export function filesIn(folder: string, prefix = ''): string[] {
  if (!isFolder(folder)) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [prefix + entry.name];
    return /^(node_modules|\..*)$/.test(entry.name)
      ? []
      : filesIn(path.join(folder, entry.name), `${prefix}${entry.name}/`);
  });
}

/** A folder such as app/, for the rules of placement. */
export function diskTree(root: string, folder: string, isOurs: (file: string) => boolean, podFolder?: string): Tree {
  const display = (file: string) => relativeTo(root, path.join(folder, file));
  return {
    display,
    podFolder,
    has: (file) => isFile(path.join(folder, file)) && (!isJsxFile(file) || isOurs(display(file))),
    read: (file) => fs.readFileSync(path.join(folder, file), 'utf8'),
  };
}

/** Resolves a package as the project would, since this one may be installed anywhere. */
export function resolveFrom(root: string, specifier: string): string | undefined {
  try {
    return createRequire(path.join(root, 'package.json')).resolve(specifier);
  } catch {
    return undefined;
  }
}

export function versionOf(name: string, from: string): string | undefined {
  const manifest = resolvePackagePath(name, from, false);
  return manifest ? (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }).version : undefined;
}

export const emberVersionOf = (root: string): string | undefined => versionOf('ember-source', root);

export const VITE_CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`);
