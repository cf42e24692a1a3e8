import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { toPosix } from './options';
import { isJsxFile, type Tree } from './placement';

export const isFile = (file: string): boolean => !!fs.statSync(file, { throwIfNoEntry: false })?.isFile();

export const relativeTo = (root: string, file: string): string => toPosix(path.relative(root, file));

/** The files below a folder, relative to it, without those of dependencies. */
export function filesIn(folder: string, prefix = ''): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [prefix + entry.name];
    return /^(node_modules|\..*)$/.test(entry.name) ? [] : filesIn(path.join(folder, entry.name), `${prefix}${entry.name}/`);
  });
}

/** A folder such as app/, for the rules of placement. */
export function diskTree(root: string, folder: string, isOurs: (file: string) => boolean): Tree {
  const display = (file: string) => relativeTo(root, path.join(folder, file));
  return {
    display,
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

export function emberVersionOf(root: string): string | undefined {
  const manifest = resolveFrom(root, 'ember-source/package.json');
  return manifest && (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }).version;
}

export function viteConfigOf(root: string): string | undefined {
  return ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`).find((name) => isFile(path.join(root, name)));
}
