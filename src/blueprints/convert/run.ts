import fs from 'node:fs';
import path from 'node:path';
import { writeSafely } from '../../project/disk';
import { failure } from '../command';
import type { BlueprintOptions } from '../types';
import { brokenImports } from './importers';
import { type Plan, Planner } from './plan';
import type { Settings } from './settings';
import { findSources } from './sources';

type Outcome = 'converted' | 'skipped';

const ABOUT_PLAIN = 'The result renders exactly the same DOM. For Handlebars that is easier to read, use --plain.';

function carryOut(
  { source, target, code, lostExports }: Plan,
  settings: Settings,
  { project, ui }: BlueprintOptions,
): Outcome {
  const output = path.join(project.root, target);
  const exists = fs.existsSync(output);
  if (exists && !settings.rewrite) {
    ui.writeLine(`  skip ${source}: ${target} exists`);
    return 'skipped';
  }
  if (!settings.write) {
    ui.writeLine(`  would write ${target}:\n\n${code}\n`);
    return 'converted';
  }
  writeSafely(output, code);
  ui.writeLine(`  ${exists ? 'overwrite' : 'create'} ${target}`);
  if (settings.remove) {
    fs.unlinkSync(path.join(project.root, source));
    ui.writeLine(`  remove ${source}`);
    if (lostExports.length)
      ui.writeWarnLine(
        `${target} has only a default export. Change any import of ${lostExports.join(' or ')} to match.`,
      );
  } else if (settings.newPath === undefined) {
    ui.writeWarnLine(`${source} and ${target} are the same template. Remove one before you build.`);
  }
  return 'converted';
}

export async function run(settings: Settings, options: BlueprintOptions): Promise<void> {
  const { project, ui } = options;
  const { files, folder } = findSources(settings.path, project);
  const planner = new Planner(project, settings, folder);
  const problems: string[] = [];
  const attemptEach = async <Item>(items: Item[], work: (item: Item) => unknown) => {
    for (const item of items) {
      try {
        await work(item);
      } catch (error) {
        problems.push((error as Error).message);
      }
    }
  };

  // Every file is compiled before any is removed, since they may import each other.
  const plans: Plan[] = [];
  await attemptEach(files, async (file) => plans.push(await planner.plan(file)));
  const outcomes: Record<Outcome, string[]> = { converted: [], skipped: [] };
  await attemptEach(plans, (plan) => {
    const outcome = carryOut(plan, settings, options);
    outcomes[outcome].push(plan.source);
    if (outcome === 'converted') for (const remark of plan.remarks) ui.writeLine(`    ${remark}`);
  });

  const { converted, skipped } = outcomes;
  if (settings.remove) for (const warning of brokenImports(converted, project)) ui.writeWarnLine(warning);
  if (converted.length && !settings.plain) ui.writeLine(ABOUT_PLAIN);
  const summary = `${converted.length} ${settings.write ? 'converted' : 'would be converted'}, ${skipped.length} skipped, ${problems.length} failed.`;
  if (problems.length) throw failure([...problems, ...(folder === undefined ? [] : [summary])].join('\n\n'));
  if (folder !== undefined) ui.writeLine(summary);
}
