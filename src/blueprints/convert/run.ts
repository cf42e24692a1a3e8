import fs from 'node:fs';
import path from 'node:path';
import { writeSafely } from '../../project/disk';
import { failure } from '../command';
import type { BlueprintOptions } from '../types';
import { type Plan, Planner } from './plan';
import type { Settings } from './settings';
import { findSources } from './sources';

function carryOut(
  { source, target, code, lostExports }: Plan,
  settings: Settings,
  { project, ui }: BlueprintOptions,
): 'converted' | 'skipped' {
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

export function run(settings: Settings, options: BlueprintOptions): void {
  const { project, ui } = options;
  const { files, folder } = findSources(settings.path, project);
  const planner = new Planner(project, settings.newPath, folder);
  const problems: string[] = [];
  const attempt = <T>(work: () => T): T[] => {
    try {
      return [work()];
    } catch (error) {
      problems.push((error as Error).message);
      return [];
    }
  };
  // Every file is compiled before any is removed, since they may import each other.
  const plans = files.flatMap((file) => attempt(() => planner.plan(file)));
  const outcomes = plans.flatMap((plan) => attempt(() => carryOut(plan, settings, options)));

  const count = (outcome: string) => outcomes.filter((found) => found === outcome).length;
  const summary = `${count('converted')} ${settings.write ? 'converted' : 'would be converted'}, ${count('skipped')} skipped, ${problems.length} failed.`;
  if (problems.length) throw failure([...problems, ...(folder === undefined ? [] : [summary])].join('\n\n'));
  if (folder !== undefined) ui.writeLine(summary);
}
