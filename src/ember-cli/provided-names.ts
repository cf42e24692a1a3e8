// This addon never replaces a helper or modifier that someone else provides.
import path from 'node:path';
import { PACKAGE } from '../compiler/shared/names';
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

export const isAddon = (parent: Addon | Project): parent is Addon => 'parent' in parent;

const isEngine = ({ pkg }: Addon) => !!pkg.keywords?.includes('ember-engine');

/** The app or engine in whose resolver an addon's helpers land. */
export function hostOf({ parent }: Addon): Addon | Project {
  return !isAddon(parent) || isEngine(parent) ? parent : hostOf(parent);
}

/** Each name that an app or an engine is provided with, and the package that provides it. */
export function providedNames(host: Addon | Project): Map<string, string> {
  const providers = new Map<string, string>();
  const note = (files: string[], provider: string) => {
    for (const name of files.map(invokableAt)) if (name) providers.set(name, provider);
  };
  const seen = new Set<string>();
  const visit = (addon: Addon) => {
    const { root, pkg, treePaths, addons } = addon;
    if (pkg.name === PACKAGE || seen.has(root)) return;
    seen.add(root);
    if (!isEngine(addon)) addons.forEach(visit);
    const appJs = pkg['ember-addon']?.['app-js'];
    note(appJs ? Object.keys(appJs) : invokableFiles(path.resolve(root, treePaths?.['app'] ?? 'app')), pkg.name);
  };
  host.addons.forEach(visit);
  const folder = isAddon(host) ? (host.treePaths?.['addon'] ?? 'addon') : appFolderOf(host);
  note(invokableFiles(path.resolve(host.root, folder)), host.pkg.name);
  return providers;
}

export function helperNames(provided: Iterable<string>): string[] {
  return [...provided].filter((name) => name.startsWith('helpers/')).map((name) => name.slice('helpers/'.length));
}
