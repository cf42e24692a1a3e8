// The second half of `ember install`.
import fs from 'node:fs';
import path from 'node:path';
import { isFile, writeSafely } from '../../project/disk';
import { failure, skipLintFix } from '../command';
import type { BlueprintOptions } from '../types';
import type { Step } from './steps';

/** Edits with plain line ends and no byte-order mark, and then puts back what the file had. */
function edited(step: Step, bytes: Buffer, file: string): string | undefined {
  try {
    const written = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    const [mark] = /^\uFEFF?/.exec(written)!;
    const text = written.slice(mark.length).replaceAll('\r\n', '\n');
    const result = step.edit(text, file);
    if (result === text) return written;
    return result && mark + (written.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result);
  } catch {
    // What does not parse is not recognised.
    return undefined;
  }
}

export const setUp = {
  description: 'Sets up Vite, TypeScript, ESLint and Prettier for .jsx and .tsx templates. Safe to run again.',

  async install(options: BlueprintOptions): Promise<void> {
    // Loaded here, so that `ember help` does not load a parser.
    const { STEPS, addonManifest } = require('./steps') as typeof import('./steps');
    const { project, ui, dryRun } = options;
    skipLintFix(options);
    for (const step of project.isEmberCLIAddon() ? [addonManifest, ...STEPS] : STEPS) {
      const file = step.files.find((name) => isFile(path.join(project.root, name)));
      if (!file) continue;
      const bytes = fs.readFileSync(path.join(project.root, file));
      const text = edited(step, bytes, file);
      if (text === undefined) {
        if (step.advice)
          ui.writeWarnLine(`${file} was not recognised, and is unchanged. Add this to it:\n\n${step.advice}\n`);
      } else if (text !== bytes.toString()) {
        if (!dryRun) writeSafely(path.join(project.root, file), text);
        ui.writeLine(`  ${dryRun ? 'would update' : 'update'} ${file}`);
      }
    }
  },

  async uninstall(): Promise<void> {
    throw failure(
      'The set-up cannot be undone by a command. Remove the lines that mention JSX from your configuration.',
    );
  },
};
