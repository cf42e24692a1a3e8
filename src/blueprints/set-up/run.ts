// The set-up, for both `ember install` and the package's own command.
import fs from 'node:fs';
import path from 'node:path';
import { parseExpression } from '@babel/parser';
import { parse } from '../../compiler/shared/parse/parse';
import type { Ui } from '../../ember-cli/types';
import { isFile, writeSafely } from '../../project/disk';
import { placeForReactTypes, REACT_TYPES } from './react-types';
import { ADDON_STEPS, type Step, STEPS } from './steps';

/** Throws, so that an edit which would break a file is never written. */
function checkSyntax(source: string, filename: string): void {
  // JSON with comments is a JavaScript expression.
  if (filename.endsWith('.json')) parseExpression(source);
  else if (!filename.endsWith('.html')) parse({ source, filename });
}

/** Edits with plain line ends and no byte-order mark, and then puts back what the file had. */
function edited(step: Step, bytes: Buffer, file: string): string | undefined {
  try {
    const written = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    const [mark] = /^\uFEFF?/.exec(written)!;
    const text = written.slice(mark.length).replaceAll('\r\n', '\n');
    const result = step.edit(text, file);
    if (result === text) return written;
    if (!result) return undefined;
    checkSyntax(result, file);
    // An addition that went astray, as into a comment, is still missing.
    if (step.edit(result, file) !== result) return undefined;
    return mark + (written.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result);
  } catch {
    // What does not parse, before or after, is not recognised.
    return undefined;
  }
}

export interface SetUpOptions {
  root: string;
  isAddon: boolean;
  dryRun: boolean | undefined;
  ui: Ui;
}

/** Says whether nothing is left to do by hand. */
export function runSetUp({ root, isAddon, dryRun, ui }: SetUpOptions): boolean {
  let isComplete = true;
  const ask = (request: string) => {
    isComplete = false;
    ui.writeWarnLine(request);
  };
  const write = (verb: string, file: string, text: string) => {
    if (!dryRun) writeSafely(path.join(root, file), text);
    ui.writeLine(`  ${dryRun ? 'would ' : ''}${verb} ${file}`);
  };

  for (const step of isAddon ? [...ADDON_STEPS, ...STEPS] : STEPS) {
    const file = step.files.find((name) => isFile(path.join(root, name)));
    if (!file) continue;
    const bytes = fs.readFileSync(path.join(root, file));
    const text = edited(step, bytes, path.join(root, file));
    if (text === undefined) {
      if (step.advice) ask(`${file} was not recognised, and is unchanged. Add this to it:\n\n${step.advice}\n`);
    } else if (text !== bytes.toString()) write('update', file, text);
  }

  const types = placeForReactTypes(root);
  if (types) write('create', types.file, REACT_TYPES);
  if (types && !types.isIncluded) ask(`Add ${types.file} to "include" in tsconfig.json, to give 'react' its types.`);
  return isComplete;
}
