// The addon's hooks. Broccoli plugins load on demand, so that commands which build nothing start quickly.
import path from 'node:path';
import { PACKAGE } from '../compiler/shared/names';
import { emberVersionOf, filesIn } from '../project/disk';
import { checkOptions, fileFilter, type UserOptions } from '../project/options';
import { isJsxFile } from '../project/placement';
import { podFolderOf } from '../project/pod-routes';
import { aliasReactInPackages, REACT_MODULES_FILE } from './alias-react';
import type { TreeSettings } from './input-tree';
import { appFolderOf, helperNames, hostOf, isAddon, providedNames } from './provided-names';
import type { Addon, BroccoliTree, Project, Registry } from './types';
import { warnOfInRepoAddons, warnOfMissingPlugin } from './warnings';

const providedByHost = new WeakMap<Addon | Project, string[]>();

function providedIn(host: Addon | Project): string[] {
  if (!providedByHost.has(host)) providedByHost.set(host, [...providedNames(host).keys()].sort());
  return providedByHost.get(host)!;
}

function optionsOf({ parent, app }: Addon): UserOptions | undefined {
  const options = (isAddon(parent) ? parent.options : app?.options)?.[PACKAGE] as UserOptions | undefined;
  checkOptions(options);
  return options;
}

const filterOf = (addon: Addon) => fileFilter(optionsOf(addon));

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
  const podFolder = where.folder === 'addon' ? undefined : podFolderOf(project.config());
  const settings = { ...where, packageRoot: parent.root, podFolder, isOurs: filterOf(addon) };
  const options = {
    output,
    isDevelopment: process.env['EMBER_ENV'] !== 'production',
    hasVirtualModules: !!process.env['EMBROIDER_PREBUILD'],
    emberVersion: emberVersionOf(project.root),
    // An addon of an engine may be used by the app too.
    foreignHelpers: helperNames(new Set([project, hostOf(addon)].flatMap(providedIn))),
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

function includeInApp(addon: Addon): void {
  warnOfMissingPlugin(addon, filterOf(addon));
  warnOfInRepoAddons(addon, filterOf(addon));
  if (!optionsOf(addon)?.aliasReact) return;
  if (!process.env['EMBROIDER_PREBUILD']) addon.import(REACT_MODULES_FILE);
  else addon.ui.writeWarnLine(`${PACKAGE}: with Vite, give \`aliasReact\` to jsxTemplates() in Vite's config.`);
}

export const hooks = {
  name: PACKAGE,

  included(this: Addon, ...args: unknown[]): void {
    this._super['included']!.apply(this, args);
    if (isAddon(this.parent)) compileAppFolderOf(this.parent, this);
    else includeInApp(this);
  },

  setupPreprocessorRegistry(this: Addon, type: 'self' | 'parent', registry: Registry): void {
    if (type !== 'parent') return;
    // ember-auto-import may read its options before this addon is included.
    if (this.app && optionsOf(this)?.aliasReact) aliasReactInPackages(this.app.options);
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

  treeForAddon(this: Addon, tree: BroccoliTree): unknown {
    const { ownTree } = require('./own-tree') as typeof import('./own-tree');
    // Finding the tree calls other hooks, each of which changes `_super`.
    const treeForAddon = this._super['treeForAddon']!;
    return treeForAddon.call(this, ownTree(this, tree));
  },

  treeForApp(this: Addon, tree: BroccoliTree): BroccoliTree {
    const provided = new Set(providedIn(hostOf(this)));
    return funnel(tree, (file) => provided.has(file.replace(/\.js$/, '')));
  },
};
