// Handlebars to JSX. The result is compiled before it is returned, so it is known to be a template.
import type * as t from '@babel/types';
import { type ASTv1 as G, preprocess } from '@glimmer/syntax';
import { compileFile } from '../compile';
import { normalize } from '../shared/decode';
import { CompileError } from '../shared/errors/compile-error';
import { LIMITS } from '../shared/limits';
import type { HostOptions } from '../shared/options';
import { forEachChild } from '../shared/parse/nodes';
import { parse } from '../shared/parse/parse';
import { Conversion, offsetOf } from './conversion';
import { draft } from './file';
import type { NoteKind, PlacedMark } from './marks';
import type { ToJsxOptions } from './options';
import { dropIdleSpace } from './white-space';

export { NOTES } from './marks';
export type { App, ComponentFiles, ToJsxOptions } from './options';

export interface Note {
  kind: NoteKind;
  /** In the JSX. */
  line: number;
  /** The start of the Handlebars that it is about. */
  about: string;
}

export interface ToJsxResult {
  code: string;
  notes: Note[];
}

interface SyntaxFailure extends Error {
  location?: { startPosition: { line: number; column: number } };
  hash?: { loc?: { first_line: number; first_column: number } };
  lineNumber?: number;
  column?: number;
}

function parseHandlebars(source: string, filename: string): G.Template {
  try {
    return preprocess(source);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const { message, location, hash, lineNumber, column: errorColumn } = error as SyntaxFailure;
    const { line, column } = location?.startPosition ?? {
      line: hash?.loc?.first_line ?? lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1),
      column: hash?.loc?.first_column ?? errorColumn ?? 0,
    };
    const lines = message.split('\n');
    const cause =
      /^(Parse|Lexical) error/.test(message) && lines.length > 3 ? lines.at(-1)! : lines[0]!.replace(/:\s*$/, '');
    throw new CompileError('not-convertible', { filename, source }, offsetOf(source, line, column), [
      `${cause}.`,
      'Correct the Handlebars.',
    ]);
  }
}

/** Why the JSX is not a template, if it is not. */
function objection(text: string, { typeScript, role, emberVersion }: ToJsxOptions): CompileError | undefined {
  const options: HostOptions = { filename: typeScript ? 'a.tsx' : 'a.jsx', role, emberVersion, isBuild: true };
  try {
    if (compileFile(text, options).kind === 'hbs') return undefined;
    compileFile(text, { ...options, output: 'hbs' });
    return new CompileError('needs-javascript', { filename: options.filename, source: text }, 0, ['It']);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

function convert(
  source: string,
  options: ToJsxOptions,
  spellsOutBlocks: boolean,
): { text: string; marks: PlacedMark[] } {
  const template = parseHandlebars(source, options.filename);
  const cx = new Conversion(source, template, options, spellsOutBlocks);
  dropIdleSpace(template, cx.app, options.role === 'route' ? undefined : options.owner?.source, !!options.plain);
  const result = cx.marks.take(draft(template, cx));
  const error = objection(result.text, options);
  if (!error) return result;
  // A prop that is called may be a function, so the order of such calls can keep a file from being a template.
  if (!spellsOutBlocks) return convert(source, options, true);
  const offset = offsetOf(result.text, error.line, error.column - 1);
  const cause = error.message.split('\n')[0]!.replace(/^.*?:\d+:\d+: | \([\w-]+\)$/g, '');
  return cx.refuse(
    result.marks.findLast((mark) => mark.offset <= offset)?.node ?? template,
    cause,
    'Change this part of the Handlebars, or keep the file as it is.',
  );
}

/** Where each name starts. Formatting changes neither their number nor their order, apart from the keys that it quotes. */
function namesIn(source: string): number[] {
  const starts: number[] = [];
  const visit = (node: t.Node): void => {
    if (/^((JSX)?Identifier|ThisExpression|ObjectExpression|ArrayExpression)$/.test(node.type))
      starts.push(node.start!);
    forEachChild(node, (child) => ('key' in node && child === node.key ? undefined : visit(child)));
  };
  visit(parse({ filename: 'a.tsx', source }).program);
  return starts.sort((a, b) => a - b);
}

function locateNotes(marks: PlacedMark[], text: string, formatted: string): Note[] {
  const noted = marks.filter(({ note }) => note);
  if (!noted.length) return [];
  const [before, after] = [namesIn(text), namesIn(formatted)];
  return noted.map(({ note, node, offset }) => {
    const start = after.at(before.findIndex((each) => each >= offset));
    const about = node.loc
      .asString()
      .replace(/\}\}[^]*/, '}}')
      .replace(/\s+/g, ' ');
    return {
      kind: note!,
      line: formatted.slice(0, start).split('\n').length,
      about: about.length > 60 ? `${about.slice(0, 59)}…` : about,
    };
  });
}

/** `format` is Prettier. Throws a CompileError that names a line of the Handlebars. */
export async function toJsx(
  handlebars: string,
  options: ToJsxOptions,
  format: (code: string) => Promise<string>,
): Promise<ToJsxResult> {
  const source = normalize(handlebars);
  try {
    const { text, marks } = convert(source, { role: 'component', ...options }, false);
    const code = await format(text);
    return { code, notes: locateNotes(marks, text, code) };
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new CompileError('too-deep', { filename: options.filename, source }, 0, [String(LIMITS.templateDepth)]);
  }
}
