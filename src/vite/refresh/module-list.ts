// Embroider's list of modules imports every file of the app. So every edit would come to it, and reload the page.
import fs from 'node:fs';
import type { EnvironmentModuleGraph } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../../compiler/shared/names';
import type { App } from '../../project/app';
import { isFile, relativeTo } from '../../project/disk';
import { isJsxFile } from '../../project/placement';
import { isModuleList } from '../embroider';
import { CALLS_HOOKS } from './names';

const OF_THE_RESOLVER = /^(adapters|controllers|models|routes|serializers|services|templates)$/;
const IMPORTS_REACT = new RegExp(`from ['"](react|${PACKAGE}/hooks)['"]`);

/** Whether a file is there to be imported, and not for Ember's resolver, which would keep the old version. */
function isOnlyImported(file: string, app: App): boolean {
  const [folder] = relativeTo(app.folder, file).split('/');
  if (OF_THE_RESOLVER.test(folder!) || !isFile(file)) return false;
  if (isJsxFile(file)) return app.place(file).role === 'module';
  const source = fs.readFileSync(file, 'utf8');
  return folder === 'utils' || CALLS_HOOKS.test(source) || IMPORTS_REACT.test(source);
}

/** Lets an edit of a hook, a context or a utility go only to the modules that use it. */
export function bypassModuleList(graph: EnvironmentModuleGraph, app: App): void {
  for (const list of graph.idToModuleMap.values()) {
    if (!isModuleList(list.id ?? undefined)) continue;
    for (const { file, importers } of list.importedModules) {
      if (file && importers.has(list) && importers.size > 1 && isOnlyImported(file, app)) importers.delete(list);
    }
    // The next page must still get the latest version of each.
    graph.invalidateModule(list);
  }
}
