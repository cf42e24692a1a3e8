// `npx ember-cli-jsx-templates`: the set-up, for a project that has no Ember CLI, such as a v2 addon.
import { PACKAGE } from '../../compiler/shared/names';
import { dependsOn, manifestIn, packageAround } from '../../project/packages';
import { runSetUp } from './run';

const USAGE = `Usage: npx ${PACKAGE} [--dry-run]

Sets up the Ember app or addon in this folder for .jsx and .tsx files. It is safe to run again.`;

function run(args: string[]): void {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const unknown = args.find((arg) => arg !== '--dry-run');
  if (unknown !== undefined) throw new Error(`${unknown} is not an option.\n${USAGE}`);

  const root = packageAround(process.cwd());
  const manifest = root ? manifestIn(root) : undefined;
  const isAddon = !!manifest?.keywords?.includes('ember-addon');
  if (!root || !(isAddon || dependsOn(manifest, 'ember-source')))
    throw new Error(`${process.cwd()} is not in an Ember app or addon. Run this command in the folder of one.`);
  if (!dependsOn(manifest)) throw new Error(`Install ${PACKAGE} in ${root} first: its package.json does not list it.`);

  const dryRun = args.includes('--dry-run');
  const isComplete = runSetUp({ root, isAddon, dryRun, ui: { writeLine: console.log, writeWarnLine: console.warn } });
  console.log(dryRun ? 'Nothing was written.' : isComplete ? 'Done.' : 'Make the changes above to finish.');
}

export function main(args: string[]): void {
  try {
    run(args);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
