// Set-ups in which a file would be passed over in silence.
import path from 'node:path';
import { PACKAGE } from '../compiler/shared/names';
import { filesIn, isFile, relativeTo, VITE_CONFIGS } from '../project/disk';
import { VITE_PLUGIN_MARK } from '../project/options';
import { isJsxFile } from '../project/placement';
import type { Addon } from './types';

/** What an addon must list in `dependencies`, for Ember CLI to compile its .jsx and .tsx files. */
export const ADDON_DEPENDENCIES = [PACKAGE, 'ember-cli-babel', 'ember-cli-htmlbars'];

export function warnOfMissingPlugin({ project, ui }: Addon, isOurs: (file: string) => boolean): void {
  const config = VITE_CONFIGS.find((name) => isFile(path.join(project.root, name)));
  // Vite starts this prebuild, after its plugins have left their mark.
  if (!config || !process.env['EMBROIDER_PREBUILD'] || process.env[VITE_PLUGIN_MARK]) return;
  const file = filesIn(path.join(project.root, 'app'), 'app/').find(isOurs);
  if (!file) return;
  ui.writeWarnLine(
    `${file} will not be compiled as a template: ${config} lacks the ${PACKAGE}/vite plugin. Run \`ember generate ${PACKAGE}\` to add it.`,
  );
}

export function warnOfInRepoAddons({ project, ui }: Addon, isOurs: (file: string) => boolean): void {
  for (const { root, pkg } of project.addons) {
    const folder = relativeTo(project.root, root);
    if (/^(\.\.|$)|node_modules/.test(folder)) continue;
    const missing = ADDON_DEPENDENCIES.filter((name) => !pkg.dependencies?.[name]);
    const file = filesIn(path.join(root, 'addon'), `${folder}/addon/`).filter(isJsxFile).find(isOurs);
    if (!file || !missing.length) continue;
    ui.writeWarnLine(
      `${file} may not be compiled as a template: "dependencies" in ${folder}/package.json lacks ${missing.join(', ')}.`,
    );
  }
}
