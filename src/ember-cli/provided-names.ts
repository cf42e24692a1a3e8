// This addon never replaces a helper or modifier that someone else provides.
import path from 'node:path';
import { PACKAGE } from '../compiler/names';
import { filesIn } from '../project/disk';
import type { Addon, Project } from './types';

export const appFolderOf = (project: Project): string => (project.isEmberCLIAddon() ? 'tests/dummy/app' : 'app');

/** `helpers/eq` or `modifiers/style`, from any of the layouts that the resolver reads. */
function invokableAt(file: string): string | undefined {
  const [, kind, name] = /^(?:\.\/)?(helpers|modifiers)\/([^/.]+)(?:\/index)?\.\w+$/.exec(file) ?? [];
  return kind && `${kind}/${name}`;
}

const invokableFiles = (folder: string) =>
  ['helpers', 'modifiers'].flatMap((kind) => filesIn(path.join(folder, kind), `${kind}/`));

/** Each provided name, with the package that provides it. */
export function providedNames(project: Project): Map<string, string> {
  const providers = new Map<string, string>();
  const note = (files: string[], provider: string) => {
    for (const name of files.map(invokableAt)) if (name) providers.set(name, provider);
  };
  const seen = new Set<string>();
  const visit = ({ root, pkg, treePaths, addons }: Addon) => {
    if (pkg.name === PACKAGE || seen.has(root)) return;
    seen.add(root);
    addons.forEach(visit);
    const appJs = pkg['ember-addon']?.['app-js'];
    note(appJs ? Object.keys(appJs) : invokableFiles(path.resolve(root, treePaths?.['app'] ?? 'app')), pkg.name);
  };
  project.addons.forEach(visit);
  note(invokableFiles(path.join(project.root, appFolderOf(project))), project.pkg.name);
  return providers;
}

export function helperNames(provided: Iterable<string>): string[] {
  return [...provided].filter((name) => name.startsWith('helpers/')).map((name) => name.slice('helpers/'.length));
}
