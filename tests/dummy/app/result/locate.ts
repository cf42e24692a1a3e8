import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Place, Script } from '../types';
import { FOLDER } from './evaluate';

const FRAME = new RegExp(`${FOLDER}(.+?):(\\d+):(\\d+)`, 'g');

/** The innermost place in a stack trace that the reader wrote. */
export function locate(stack: string, scripts: Script[]): Place | undefined {
  for (const [, file, line, column] of stack.matchAll(FRAME)) {
    const mappings = scripts.find(({ name }) => name === file)?.mappings;
    if (!mappings) continue;
    const map = new TraceMap({ version: 3, sources: [file], names: [], mappings });
    // The script's wrapper takes one line.
    const found = originalPositionFor(map, { line: Number(line) - 1, column: Number(column) - 1 });
    if (found.line) return { file, line: found.line, column: found.column + 1 };
  }
  return undefined;
}
