// Output as a list of pieces, so that what is copied from the source can be mapped back to it.
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceFile } from '../errors/compile-error';
import type { SourceMap } from '../options';

export interface Range {
  start: number;
  end: number;
}

/** New text, new text that stands for a position in the source, or a copy of the source. */
export type Piece = string | { text: string; start: number } | Range;

export interface Edit extends Range {
  pieces: Piece[];
}

export function edit({ start, end }: { start?: number | null; end?: number | null }, ...pieces: Piece[]): Edit {
  return { start: start!, end: end!, pieces };
}

/** Copies a range with edits applied. An edit within an edited range is void; of two equal ones, the first counts. */
export function copy({ start, end }: Range, edits: readonly Edit[]): Piece[] {
  const isInsertion = (found: Edit) => Number(found.start === found.end);
  const pieces: Piece[] = [];
  let position = start;
  for (const found of edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)) {
    if (found.start < position || found.end > end) continue;
    pieces.push({ start: position, end: found.start });
    for (const piece of found.pieces) pieces.push(piece);
    position = found.end;
  }
  pieces.push({ start: position, end });
  return pieces;
}

function lineStartsOf(source: string): number[] {
  const starts = [0];
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export function generate(pieces: readonly Piece[], { filename, source }: SourceFile): { code: string; map: SourceMap } {
  const lineStarts = lineStartsOf(source);
  const lines: SourceMapSegment[][] = [[]];
  let code = '';
  let column = 0;
  let sourceLine = 0;
  const mark = (position: number) => {
    while (position < lineStarts[sourceLine]!) sourceLine--;
    while (position >= (lineStarts[sourceLine + 1] ?? Infinity)) sourceLine++;
    lines.at(-1)!.push([column, 0, sourceLine, position - lineStarts[sourceLine]!]);
  };
  const write = (text: string) => {
    code += text;
    column += text.length;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines.push([]);
      column = text.length - at - 1;
    }
  };

  for (const piece of pieces) {
    if (typeof piece === 'string') {
      write(piece);
    } else if ('text' in piece) {
      mark(piece.start);
      write(piece.text);
    } else {
      // A mapping for each word and each sign is enough for stack traces and breakpoints.
      let position = piece.start;
      for (const token of source.slice(piece.start, piece.end).match(/[\w$]+ *|\s+|[^] */g) ?? []) {
        if (!/^\s/.test(token)) mark(position);
        write(token);
        position += token.length;
      }
    }
  }
  return {
    code,
    map: { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings: encode(lines) },
  };
}
