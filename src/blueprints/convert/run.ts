import { CompileError } from '../../compiler/shared/errors/compile-error';
import type { BlueprintOptions } from '../types';
import { type Conversion, convertAll } from './carry-out';
import { brokenImports } from './importers';
import { Planner } from './plan';
import type { Settings } from './settings';
import { findSources, type Sources } from './sources';
import type { TagPlanner } from './tag-plan';

const ABOUT_PLAIN = 'The result renders exactly the same DOM. For Handlebars that is easier to read, use --plain.';
const ABOUT_TAGS =
  'Ember follows arguments and tracked state, and not an object that is changed in place. docs/converting.md lists what holds for every file.';

const PLAIN_WORKS = '--plain converts it to .hbs, and lists what differs.';
const TAG_WORKS = '--gts converts it to a template tag, and --gjs does so without types.';

/** Loaded here, so that a conversion to .hbs does not wait for TypeScript. */
const tagPlanner = (...args: ConstructorParameters<typeof TagPlanner>) =>
  new (require('./tag-plan') as typeof import('./tag-plan')).TagPlanner(...args);

function toTemplateTags(settings: Settings, sources: Sources, { project, ui }: BlueprintOptions): Conversion {
  const planner = tagPlanner(project, settings, sources);
  if (settings.format === 'gts' && !planner.host.keepsTypes)
    ui.writeWarnLine(
      'This project has no tsconfig.json, so it cannot build .gts. The results are .gjs, without types.',
    );
  const targets: string[] = [];
  return {
    async plan(file) {
      const plan = await planner.plan(file);
      targets.push(plan.target);
      return plan;
    },
    finish(converted) {
      const { otherCallers } = require('./tag-report') as typeof import('./tag-report');
      const results = new Map([...planner.conversion.converted].filter(([source]) => converted.includes(source)));
      for (const line of otherCallers(results, targets, project)) ui.writeLine(line);
      if (converted.length) ui.writeLine(ABOUT_TAGS);
    },
  };
}

function toHandlebars(settings: Settings, sources: Sources, { project, ui }: BlueprintOptions): Conversion {
  const planner = new Planner(project, settings, sources.folder);
  let plain: Planner | undefined;
  let tags: TagPlanner | undefined;

  /** The flags with which a refused file does convert. Each is tried, so that the advice is true. */
  async function flagsFor(file: string): Promise<string[]> {
    const works = async (planner: () => Planner | TagPlanner) => {
      try {
        return !!(await planner().plan(file));
      } catch {
        return false;
      }
    };
    const asPlain = () => (plain ??= new Planner(project, { ...settings, plain: true }, sources.folder));
    const asTag = () => (tags ??= tagPlanner(project, { ...settings, rewrite: true, newPath: undefined }, sources));
    return [
      ...(!settings.plain && (await works(asPlain)) ? [PLAIN_WORKS] : []),
      ...((await works(asTag)) ? [TAG_WORKS] : []),
    ];
  }

  return {
    async plan(file) {
      try {
        return await planner.plan(file);
      } catch (error) {
        if (error instanceof CompileError) error.message = [error.message, ...(await flagsFor(file))].join('\n');
        throw error;
      }
    },
    finish(converted) {
      if (settings.remove) for (const warning of brokenImports(converted, project)) ui.writeWarnLine(warning);
      if (converted.length && !settings.plain) ui.writeLine(ABOUT_PLAIN);
    },
  };
}

export async function run(settings: Settings, options: BlueprintOptions): Promise<void> {
  const sources = findSources(settings.path, options.project);
  const conversion = (settings.format ? toTemplateTags : toHandlebars)(settings, sources, options);
  await convertAll(sources, conversion, settings, options);
}
