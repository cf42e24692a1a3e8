import { CATALOGUE, type ErrorCode } from './catalogue';

export interface SourceFile {
  filename: string;
  source: string;
}

const FRAME_WIDTH = 120;

/** Shows the lines around a position, cut to a window so that a minified file stays readable. */
function codeFrame(lines: string[], line: number, column: number): string {
  // Loaded here because most builds never need it.
  const { codeFrameColumns } = require('@babel/code-frame') as typeof import('@babel/code-frame');
  const left = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const window = lines.slice(0, line + 2).map((text) => text.slice(left, left + FRAME_WIDTH));
  return codeFrameColumns(window.join('\n'), { start: { line, column: column - left } });
}

export class CompileError extends Error {
  override readonly name = 'CompileError';
  readonly code: ErrorCode;
  readonly filename: string;
  /** Counted from 1, like `column`. */
  readonly line: number;
  readonly column: number;

  constructor(code: ErrorCode, file: SourceFile, offset: number, details: readonly string[] = []) {
    const lines = file.source.split('\n');
    const before = file.source.slice(0, offset);
    const line = before.split('\n').length;
    const column = before.length - before.lastIndexOf('\n');
    const fill = (text: string) => text.replace(/\$(\d)/g, (_, n: string) => details[Number(n) - 1] ?? '');
    const { cause, instead } = CATALOGUE[code];
    const heading = `${file.filename}:${line}:${column}: ${fill(cause)} (${code})`;
    super(`${heading}\n\n${codeFrame(lines, line, column)}\n\nInstead: ${fill(instead).trimEnd()}`);
    this.code = code;
    this.filename = file.filename;
    this.line = line;
    this.column = column;
  }
}
