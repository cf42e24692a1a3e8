// Tells a route's pod from any other folder that holds a file named `template`.
import { dasherize } from '../compiler/shared/names';
import type { Tree } from './placement';

/** An engine calls its router `routes`. */
export const ROUTERS = ['router.js', 'router.ts', 'routes.js', 'routes.ts'];
const POD_MEMBERS = ['route.js', 'route.ts', 'controller.js', 'controller.ts'];
const IMPLICIT_ROUTE = /^(application|index|loading|error)$/;
const CODE_FOLDER = /^(adapters|config|helpers|(instance-)?initializers|lib|mixins|models|modifiers|services|utils)$/;

/** Whether a router may get routes from another file. */
const isSplit = (router: string) => /\bfrom\s*['"](?!@ember\/|@embroider\/|ember-|.*config\/environment)/.test(router);

const wordsInStrings = (source: string) =>
  [...source.matchAll(/(['"`])([\w./-]+)\1/g)].flatMap(([, , text]) => text!.split(/[./]/).map(dasherize));

export function isRoutePod(folder: string, tree: Tree): boolean {
  if (POD_MEMBERS.some((member) => tree.has(`${folder}/${member}`))) return true;
  const pods = tree.podFolder && `${tree.podFolder}/`;
  if (pods && folder.startsWith(pods)) return true;

  const topRoute = folder.split('/')[0]!.replace(/[-_](loading|error)$/, '');
  if (IMPLICIT_ROUTE.test(topRoute)) return true;
  const router = ROUTERS.filter((file) => tree.has(file))
    .map((file) => tree.read(file))
    .join('\n');
  if (wordsInStrings(router).includes(topRoute)) return true;
  const isUnknown = !router || isSplit(router) || /\.route\(\s*[^\s'"]/.test(router);
  return isUnknown && !pods && !CODE_FOLDER.test(topRoute);
}

/** `pods`, for the `podModulePrefix` `my-app/pods`. */
export function podFolderOf(config: { modulePrefix?: string; podModulePrefix?: string }): string | undefined {
  const { modulePrefix, podModulePrefix } = config;
  return podModulePrefix?.startsWith(`${modulePrefix}/`) ? podModulePrefix.slice(`${modulePrefix}/`.length) : undefined;
}
