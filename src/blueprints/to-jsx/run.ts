import path from 'node:path';
import type { Project } from '../../ember-cli/types';
import { filesIn, isFile, isFolder } from '../../project/disk';
import { failure } from '../command';
import { convertAll } from '../convert/carry-out';
import type { Settings } from '../convert/settings';
import { locate, type Sources } from '../convert/sources';
import { addDependencies } from '../in-repo-addon';
import type { BlueprintOptions } from '../types';
import { includePairedTemplates } from './paired-types';
import { Planner, treeOf } from './plan';

const ABOUT_PLAIN =
  "The result behaves as the Handlebars did. For JSX without the functions that keep Ember's meaning, use --plain.";

function findTemplates(given: string, project: Project): Sources {
  const found = locate(given, project, ['.hbs']);
  if (!isFolder(path.join(project.root, found))) {
    if (!found.endsWith('.hbs')) throw failure(`${found} is not a .hbs file.`);
    return { files: [found] };
  }
  const isBuilt = (file: string) => !/(^|\/)(blueprints|dist|tmp)\//.test(`${treeOf(file).folder}/`);
  const all = filesIn(path.join(project.root, found), found && `${found}/`).filter((file) => file.endsWith('.hbs'));
  const files = found ? all : all.filter((file) => treeOf(file).folder && isBuilt(file));
  if (!files.length) throw failure(`${found || '.'} holds no .hbs templates.`);
  return { files: files.sort(), folder: found };
}

/** The roots of the addons, in the project's own repository, that hold some of these files. */
function inRepoAddonsOf(files: string[], { root }: Project): string[] {
  const folders = new Set(files.map((file) => path.dirname(path.join(root, treeOf(file).folder || 'app'))));
  return [...folders].filter((folder) => folder !== path.resolve(root) && isFile(path.join(folder, 'package.json')));
}

export async function run(settings: Settings, options: BlueprintOptions): Promise<void> {
  const { project, ui, typescript, isTypeScriptProject } = options;
  const sources = findTemplates(settings.path, project);
  const isTyped = !!(typescript ?? (isTypeScriptProject || isFile(path.join(project.root, 'tsconfig.json'))));
  const planner = new Planner(project, settings, sources, isTyped);
  const finish = (converted: string[]) => {
    for (const root of inRepoAddonsOf(converted, project))
      addDependencies(root, { ...options, dryRun: !settings.write });
    const targets = settings.write ? converted.map((source) => planner.targetOf(source)) : [];
    const declarations = includePairedTemplates(project.root, targets);
    if (declarations) ui.writeLine(`  write ${declarations}, so that TypeScript checks the templates beside a class`);
    if (converted.length && !settings.plain) ui.writeLine(ABOUT_PLAIN);
  };
  await convertAll(sources, { plan: (file) => planner.plan(file), finish }, settings, options);
}
