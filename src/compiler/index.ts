import { compileFile } from './compile';
import type { CompileOptions, CompileResult } from './shared/options';

export { CompileError } from './shared/errors/compile-error';
export type { CompileOptions, CompileResult, SourceMap } from './shared/options';

/** Compiles one .jsx or .tsx file, or throws a CompileError. */
export function compile(source: string, options: CompileOptions): CompileResult {
  const { filename, output = 'auto', emberVersion } = options ?? {};
  if (typeof source !== 'string' || typeof filename !== 'string') {
    throw new TypeError('compile(source, { filename }) takes the source and its file name as strings.');
  }
  if (!['auto', 'hbs', 'module'].includes(output)) throw new TypeError(`output must be 'auto', 'hbs' or 'module'.`);
  const { kind, code, map } = compileFile(source, { filename, output, emberVersion });
  return map ? { kind, code, map } : { kind, code };
}
