import { compileFile } from '../../../src/compiler/compile';
import { CompileError } from '../../../src/compiler';
import type { Build, Listing, Problem, Script, SourceFile } from '../app/types';
import { toScript } from './to-script';

function compile({ name, source }: SourceFile): { listing: Listing; script: Script } {
  if (!/\.[jt]sx$/.test(name)) return { listing: { kind: 'unchanged', code: source }, script: toScript(name, source) };

  const options = { filename: name, role: name.startsWith('templates/') ? 'route' : 'component' } as const;
  const { kind, code } = compileFile(source, { ...options, readable: true });
  const built = compileFile(source, {
    ...options,
    output: 'module',
    isBuild: true,
    isDevelopment: true,
    standalone: true,
  });
  const script = toScript(name, built.code, built.map);
  return { listing: { kind, code }, script: kind === 'hbs' ? { ...script, mappings: undefined } : script };
}

export function problemOf(error: unknown, file: string): Problem {
  if (error instanceof CompileError) {
    // The editor shows the place, so the message needs neither that nor its frame of code.
    const cause = error.message.split('\n')[0].replace(`${file}:${error.line}:${error.column}: `, '');
    const advice = error.message.slice(error.message.lastIndexOf('\nInstead: '));
    return { message: cause + advice, place: { file, line: error.line, column: error.column } };
  }
  const { message, loc } = error as Error & { loc?: { line: number; column: number } };
  if (!loc) return { message };
  const cause = message
    .split('\n')[0]
    .replace(`/${file}: `, '')
    .replace(/ \(\d+:\d+\):?$/, '');
  return { message: cause, place: { file, line: loc.line, column: loc.column + 1 } };
}

export function build(files: SourceFile[]): Build {
  const result: Build = { listings: {}, problems: [], scripts: [] };
  for (const file of files) {
    try {
      const { listing, script } = compile(file);
      result.listings[file.name] = listing;
      result.scripts.push(script);
    } catch (error) {
      result.problems.push(problemOf(error, file.name));
    }
  }
  return result;
}
