// What conversions in both directions do with their plans: write, remove, and say what happened.
import fs from 'node:fs';
import path from 'node:path';
import { writeSafely } from '../../project/disk';
import { failure } from '../command';
import type { BlueprintOptions } from '../types';
import type { Settings } from './settings';
import type { Sources } from './sources';

export interface Plan {
  source: string;
  target: string;
  code: string;
  /** New files that the result needs, by their paths. */
  companions?: Record<string, string>;
  /** Named exports, which a .hbs file cannot keep. */
  lostExports?: string[];
  /** What to tell the person about the result. */
  remarks: string[];
}

export interface Conversion {
  plan(source: string): Promise<Plan>;
  /** Hears which sources were converted, before the summary. */
  finish(converted: string[]): void;
}

type Outcome = 'converted' | 'skipped';

const FILES_BETWEEN_PROGRESS = 100;

function carryOut(
  { source, target, code, companions = {}, lostExports = [] }: Plan,
  settings: Settings,
  { project, ui }: BlueprintOptions,
): Outcome {
  const exists = (file: string) => fs.existsSync(path.join(project.root, file));
  if (exists(target) && !settings.rewrite) {
    ui.writeLine(`  skip ${source}: ${target} exists`);
    return 'skipped';
  }
  for (const [file, text] of Object.entries({ ...companions, [target]: code })) {
    const done = settings.write
      ? `${exists(file) ? 'overwrite' : 'create'} ${file}`
      : `would write ${file}:\n\n${text}\n`;
    if (settings.write) writeSafely(path.join(project.root, file), text);
    ui.writeLine(`  ${done}`);
  }
  if (!settings.write) return 'converted';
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

export async function convertAll(
  { files, folder }: Sources,
  conversion: Conversion,
  settings: Settings,
  options: BlueprintOptions,
): Promise<void> {
  const { ui } = options;
  const problems: string[] = [];
  const attemptEach = async <Item>(items: Item[], work: (item: Item, index: number) => unknown) => {
    for (const [index, item] of items.entries()) {
      try {
        await work(item, index);
      } catch (error) {
        problems.push((error as Error).message);
      }
    }
  };

  // Every file is compiled before any is removed, since they may import each other.
  const plans: Plan[] = [];
  await attemptEach(files, async (file, index) => {
    if (index && index % FILES_BETWEEN_PROGRESS === 0) ui.writeLine(`  read ${index} of ${files.length} files`);
    plans.push(await conversion.plan(file));
  });
  const outcomes: Record<Outcome, string[]> = { converted: [], skipped: [] };
  await attemptEach(plans, (plan) => {
    const outcome = carryOut(plan, settings, options);
    outcomes[outcome].push(plan.source);
    if (outcome === 'converted') for (const remark of plan.remarks) ui.writeLine(`    ${remark}`);
  });

  const { converted, skipped } = outcomes;
  conversion.finish(converted);
  const summary = `${converted.length} ${settings.write ? 'converted' : 'would be converted'}, ${skipped.length} skipped, ${problems.length} failed.`;
  if (problems.length) throw failure([...problems, ...(folder === undefined ? [] : [summary])].join('\n\n'));
  if (folder !== undefined) ui.writeLine(summary);
}
