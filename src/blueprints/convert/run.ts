import type { BlueprintOptions } from '../types';
import { convertAll } from './carry-out';
import { brokenImports } from './importers';
import { Planner } from './plan';
import type { Settings } from './settings';
import { findSources } from './sources';

const ABOUT_PLAIN = 'The result renders exactly the same DOM. For Handlebars that is easier to read, use --plain.';

export async function run(settings: Settings, options: BlueprintOptions): Promise<void> {
  const { project, ui } = options;
  const sources = findSources(settings.path, project);
  const planner = new Planner(project, settings, sources.folder);
  const finish = (converted: string[]) => {
    if (settings.remove) for (const warning of brokenImports(converted, project)) ui.writeWarnLine(warning);
    if (converted.length && !settings.plain) ui.writeLine(ABOUT_PLAIN);
  };
  await convertAll(sources, { plan: (file) => planner.plan(file), finish }, settings, options);
}
