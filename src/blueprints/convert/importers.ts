// A .hbs file has no types, so TypeScript no longer finds an import of it.
import fs from 'node:fs';
import path, { posix } from 'node:path';
import type { Project } from '../../ember-cli/types';
import { filesIn, isFile } from '../../project/disk';
import { withoutExtension } from '../../project/placement';

/** A pattern, because Babel's parser does not read .gts. */
const SPECIFIER = /\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const asModule = (file: string) => file.replace(/\.[jt]sx?$/, '').replace(/\/index$/, '');

/** Each line of TypeScript that imports one of the removed files, as a warning. */
export function brokenImports(removed: string[], project: Project): string[] {
  const { root } = project;
  const exists = (file: string) => isFile(path.join(root, file));
  const untyped = removed.filter((file) => !['ts', 'd.ts'].some((end) => exists(`${withoutExtension(file)}.${end}`)));
  const byModule = new Map(untyped.map((file) => [asModule(file), file]));
  if (!byModule.size) return [];

  const { modulePrefix } = project.config();
  const trees = project.isEmberCLIAddon()
    ? { [project.pkg.name]: 'addon', [modulePrefix]: 'tests/dummy/app' }
    : { [modulePrefix]: 'app' };
  const resolve = (specifier: string, importer: string) => {
    if (specifier.startsWith('.')) return posix.join(posix.dirname(importer), specifier);
    const [name, tree] = Object.entries(trees).find(([name]) => specifier.startsWith(`${name}/`)) ?? [];
    return name ? tree + specifier.slice(name.length) : specifier;
  };

  return ['app', 'addon', 'lib', 'tests', 'types']
    .flatMap((folder) => filesIn(path.join(root, folder), `${folder}/`))
    .filter((file) => /\.(g?ts|tsx)$/.test(file) && exists(file) && !removed.includes(file))
    .flatMap((importer) => {
      const text = fs.readFileSync(path.join(root, importer), 'utf8');
      return [...text.matchAll(SPECIFIER)].flatMap(({ 1: specifier, index }) => {
        const source = byModule.get(asModule(resolve(specifier!, importer)));
        if (!source) return [];
        const line = text.slice(0, index).split('\n').length;
        const declaration = `${withoutExtension(source)}.d.ts`;
        return `${importer}:${line} imports ${specifier}, which has no types as .hbs. Declare them in ${declaration}.`;
      });
    });
}
