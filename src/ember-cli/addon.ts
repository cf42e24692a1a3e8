// The addon's hooks. Broccoli plugins load on demand, so that commands which build nothing start quickly.
import path from 'node:path';
import { PACKAGE } from '../compiler/names';
import { emberVersionOf, filesIn, isFile, VITE_CONFIGS } from '../project/disk';
import { fileFilter, type UserOptions, VITE_PLUGIN_MARK } from '../project/options';
import { isJsxFile } from '../project/placement';
import type { TreeSettings } from './input-tree';
import { appFolderOf, helperNames, providedNames } from './provided-names';
import type { Addon, BroccoliTree, Project, Registry } from './types';

const isAddon = (parent: Addon | Project): parent is Addon => 'parent' in parent;

const providedByProject = new WeakMap<Project, string[]>();

function providedIn(project: Project): string[] {
  if (!providedByProject.has(project)) providedByProject.set(project, [...providedNames(project).keys()].sort());
  return providedByProject.get(project)!;
}

function filterOf({ parent, app }: Addon): (file: string) => boolean {
  return fileFilter((isAddon(parent) ? parent.options : app?.options)?.[PACKAGE] as UserOptions | undefined);
}

function funnel(tree: BroccoliTree, exclude: (file: string) => boolean): BroccoliTree {
  const Funnel = require('broccoli-funnel') as new (tree: BroccoliTree, options: object) => BroccoliTree;
  return new Funnel(tree, { exclude: [exclude], annotation: PACKAGE });
}

function compileTree(
  addon: Addon,
  tree: BroccoliTree,
  where: Pick<TreeSettings, 'folder' | 'depth' | 'holdsTemplates'>,
  output: 'auto' | 'module' = 'auto',
): BroccoliTree {
  const { CompileFilter, SortByRole } = require('./compile-filter') as typeof import('./compile-filter');
  const { PlaceOutputs } = require('./place-outputs') as typeof import('./place-outputs');
  const { project, parent } = addon;
  const settings = { ...where, packageRoot: parent.root, isOurs: filterOf(addon) };
  const options = {
    output,
    emberVersion: emberVersionOf(project.root),
    foreignHelpers: helperNames(providedIn(project)),
  };
  return new PlaceOutputs(tree, new CompileFilter(new SortByRole(tree, settings), where.folder, options), settings);
}

/** An addon's app/ folder goes into the app, which may not have this addon, or may build with Vite. */
function compileAppFolderOf(parent: Addon, addon: Addon): void {
  const folder = parent.treePaths?.['app'] ?? 'app';
  if (!filesIn(path.resolve(parent.root, folder)).some(isJsxFile)) return;
  const { treeForApp, treeForTemplates } = parent;
  // Embroider makes no component of a lone .hbs file there.
  const output = process.env['EMBROIDER_PREBUILD'] ? 'module' : 'auto';
  parent.treeForApp = function (tree) {
    const compiled =
      tree && compileTree(addon, tree, { folder: 'app', depth: undefined, holdsTemplates: true }, output);
    return treeForApp ? treeForApp.call(this, compiled) : compiled;
  };
  // app/templates/ is handed over a second time, as a tree of its own.
  parent.treeForTemplates = function (tree) {
    const rest = tree && funnel(tree, isJsxFile);
    return treeForTemplates ? treeForTemplates.call(this, rest) : rest;
  };
}

function warnOfMissingPlugin(addon: Addon): void {
  const { root } = addon.project;
  const config = VITE_CONFIGS.find((name) => isFile(path.join(root, name)));
  // Vite starts this prebuild, after its plugins have left their mark.
  if (!config || !process.env['EMBROIDER_PREBUILD'] || process.env[VITE_PLUGIN_MARK]) return;
  const file = filesIn(path.join(root, 'app'), 'app/').find(filterOf(addon));
  if (!file) return;
  addon.ui.writeWarnLine(
    `${file} will not be compiled as a template: ${config} lacks the ${PACKAGE}/vite plugin. Run \`ember generate ${PACKAGE}\` to add it.`,
  );
}

export const hooks = {
  name: PACKAGE,

  included(this: Addon, ...args: unknown[]): void {
    this._super['included']!.apply(this, args);
    if (isAddon(this.parent)) compileAppFolderOf(this.parent, this);
    else warnOfMissingPlugin(this);
  },

  setupPreprocessorRegistry(this: Addon, type: 'self' | 'parent', registry: Registry): void {
    if (type !== 'parent') return;
    const folder = () => (isAddon(this.parent) ? 'addon' : appFolderOf(this.project));
    registry.add('template', {
      name: PACKAGE,
      ext: ['jsx', 'tsx'],
      toTree: (tree) => compileTree(this, tree, { folder: folder(), depth: 0, holdsTemplates: true }),
    });
    // Tests never pass the template preprocessors.
    registry.add('js', {
      name: PACKAGE,
      ext: 'js',
      toTree: (tree, inputPath, _outputPath, options) => {
        const isSupport = (options as { treeType?: string } | undefined)?.treeType === 'addon-test-support';
        if (inputPath !== '/tests' && !isSupport) return tree;
        return compileTree(this, tree, {
          folder: isSupport ? 'addon-test-support' : 'tests',
          depth: 1,
          holdsTemplates: false,
        });
      },
    });
  },

  treeForApp(this: Addon, tree: BroccoliTree): BroccoliTree {
    const provided = new Set(providedIn(this.project));
    return funnel(tree, (file) => provided.has(file.replace(/\.js$/, '')));
  },
};
