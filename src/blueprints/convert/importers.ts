// The lines of a project that import or call a file that is being converted.
import fs from 'node:fs';
import path, { posix } from 'node:path';
import { angleBracketName } from '../../compiler/shared/names';
import type { Project } from '../../ember-cli/types';
import { filesIn, isFile } from '../../project/disk';
import { withoutExtension } from '../../project/placement';

/** A pattern, because Babel's parser does not read .gts. */
const SPECIFIER = /\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g;
/** A tag, or a name in curlies, which Ember's resolver looks up. */
const NAME = /<([A-Z][\w:.]*)|(?:\{\{~?#?|\bcomponent\s+['"])([a-z][\w/-]*)/g;

const asModule = (file: string) => file.replace(/\.[jt]sx?$/, '').replace(/\/index$/, '');

export interface Mention {
  source: string;
  file: string;
  line: number;
  /** Set for an import. */
  specifier?: string;
}

/** The names under which the project imports its own folders. */
export function aliasesOf(project: Project): Record<string, string> {
  const { modulePrefix } = project.config();
  return project.isEmberCLIAddon()
    ? { [modulePrefix]: 'tests/dummy/app', [project.pkg.name]: 'addon' }
    : { [modulePrefix]: 'app' };
}

export function mentionsOf(sources: string[], project: Project): Mention[] {
  const { root } = project;
  const byModule = new Map(sources.map((file) => [asModule(file), file]));
  const byName = new Map(
    sources.flatMap((file) => {
      const name = /(?:^|\/)components\/(.+?)(\/template)?$/.exec(asModule(file))?.[1];
      return name ? [name, angleBracketName(name)].map((spelling) => [spelling, file] as const) : [];
    }),
  );
  const trees = Object.entries(aliasesOf(project));
  const resolve = (specifier: string, importer: string) => {
    if (specifier.startsWith('.')) return posix.join(posix.dirname(importer), specifier);
    const [name, tree] = trees.find(([name]) => specifier.startsWith(`${name}/`)) ?? [];
    return name ? tree + specifier.slice(name.length) : specifier;
  };

  return ['app', 'addon', 'lib', 'tests', 'types']
    .flatMap((folder) => filesIn(path.join(root, folder), `${folder}/`))
    .filter((file) => /\.(g?[jt]s|[jt]sx|hbs)$/.test(file) && isFile(path.join(root, file)) && !sources.includes(file))
    .flatMap((file) => {
      const text = fs.readFileSync(path.join(root, file), 'utf8');
      const at = (index: number) => ({ file, line: text.slice(0, index).split('\n').length });
      const imports = [...text.matchAll(SPECIFIER)].flatMap(({ 1: specifier, index }) => {
        const source = byModule.get(asModule(resolve(specifier!, file)));
        return source ? [{ source, specifier, ...at(index) }] : [];
      });
      const calls = [...(/\.g[jt]s$/.test(file) ? [] : text.matchAll(NAME))].flatMap(({ 1: tag, 2: name, index }) => {
        const source = byName.get(tag?.replaceAll('.', '::') ?? name!);
        return source ? [{ source, ...at(index) }] : [];
      });
      return [...imports, ...calls];
    });
}

/** A .hbs file has no types, so TypeScript no longer finds it. Each line that imports one, as a warning. */
export function brokenImports(removed: string[], project: Project): string[] {
  const exists = (file: string) => isFile(path.join(project.root, file));
  const untyped = removed.filter((file) => !['ts', 'd.ts'].some((end) => exists(`${withoutExtension(file)}.${end}`)));
  return (untyped.length ? mentionsOf(untyped, project) : [])
    .filter(({ file, specifier }) => specifier && /\.(g?ts|tsx)$/.test(file) && !removed.includes(file))
    .map(({ source, file, line, specifier }) => {
      const declaration = `${withoutExtension(source)}.d.ts`;
      return `${file}:${line} imports ${specifier}, which has no types as .hbs. Declare them in ${declaration}.`;
    });
}
