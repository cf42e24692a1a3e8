// Building this addon's own run time.
import { emberIsAtLeast, MODULES_VERSION } from '../compiler/shared/options';
import { emberVersionOf } from '../project/disk';
import type { Addon, BroccoliTree, Project } from './types';

/** The files that templates need. The rest import what an Ember before 3.28 does not have. */
const FOR_TEMPLATES = [
  'index.*',
  'runtime.*',
  'truth-helpers.*',
  '-private/{values,warnings}.*',
  '-private/ember/{define-modifier,modifiers,run-loop}.*',
  '-private/{dom,helpers}/**',
];

function findHtmlbars(user: Addon | Project): Addon | undefined {
  const found = user.addons.find(({ name }) => name === 'ember-cli-htmlbars');
  return found ?? ('parent' in user ? findHtmlbars(user.parent) : undefined);
}

/**
 * The run time has templates of its own. No one release of ember-cli-htmlbars suits every supported Ember,
 * so the app's is asked to set up this addon's Babel, as it would for an addon that depended on it.
 */
function borrowHtmlbars(addon: Addon): void {
  const htmlbars = findHtmlbars(addon.project) ?? findHtmlbars(addon.parent);
  if (!htmlbars) return;
  const withoutPlugins = { load: () => [] };
  const borrowed = Object.assign(Object.create(htmlbars), { parent: addon, parentRegistry: withoutPlugins });
  borrowed.included(addon);
}

export function ownTree(addon: Addon, tree: BroccoliTree): BroccoliTree {
  const Funnel = require('broccoli-funnel') as new (tree: BroccoliTree, options: object) => BroccoliTree;
  if (!emberIsAtLeast(emberVersionOf(addon.project.root), MODULES_VERSION)) {
    return new Funnel(tree, {
      include: FOR_TEMPLATES,
      exclude: ['-private/helpers/define.*'],
      getDestinationPath: (file: string) => file.replace('define-for-old-ember', 'define'),
    });
  }
  // Embroider leaves all templates to the app's Babel.
  if (process.env['EMBROIDER_PREBUILD']) return tree;
  borrowHtmlbars(addon);
  // The classic build ships every module, and has no hot reloading.
  return new Funnel(tree, { exclude: ['refresh.*', '-private/refresh/**'] });
}
