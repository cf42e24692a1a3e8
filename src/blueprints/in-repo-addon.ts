// Generating into an addon that lives in the app's repository.
import fs from 'node:fs';
import path from 'node:path';
import type { Addon } from '../ember-cli/types';
import { ADDON_DEPENDENCIES } from '../ember-cli/warnings';
import { relativeTo, versionOf, writeSafely } from '../project/disk';
import { manifestIn } from '../project/packages';
import { failure } from './command';
import type { BlueprintOptions } from './types';

/** The addon that `--in-repo-addon` names, or that `--in` gives the folder of. */
export function inRepoAddonOf(options: BlueprintOptions): { root: string; name: string } | undefined {
  const { project, inRepoAddon, in: folder } = options;
  if (!inRepoAddon && !folder) return undefined;
  const isNamed = ({ name, pkg }: Addon) =>
    [name, pkg.name].some((known) => known.replace(/^@.*\//, '') === inRepoAddon || known === inRepoAddon);
  const addon = project.addons.find((found) =>
    folder ? path.resolve(project.root, String(folder)) === found.root : isNamed(found),
  );
  const root = addon?.root ?? path.resolve(project.root, String(folder));
  const name = addon ? (addon.moduleName?.() ?? addon.name) : manifestIn(root)?.name;
  if (!name) throw failure(`${String(inRepoAddon ?? folder)} is not an addon of this project.`);
  return { root, name };
}

/** Ember CLI would pass over the new file without these. */
export function addDependencies(root: string, { project, ui, dryRun }: BlueprintOptions): void {
  const manifest = manifestIn(root)!;
  const missing = ADDON_DEPENDENCIES.filter((name) => !manifest.dependencies?.[name]);
  if (!missing.length) return;
  const file = path.join(root, 'package.json');
  manifest.dependencies = { ...manifest.dependencies, ...Object.fromEntries(missing.map((name) => [name, '*'])) };
  const indent = /\n([ \t]+)/.exec(fs.readFileSync(file, 'utf8'))?.[1];
  if (!dryRun) writeSafely(file, `${JSON.stringify(manifest, null, indent)}\n`);
  ui.writeLine(`  ${dryRun ? 'would update' : 'update'} ${relativeTo(project.root, file)}`);
  for (const name of missing.filter((found) => !versionOf(found, root)))
    ui.writeWarnLine(`Install ${name} in the app: an addon needs it for its templates.`);
}
