import path from 'node:path';
import { CompileError } from '../compiler/shared/errors/compile-error';
import type { App } from './app';

/** Gives a refusal the fields from which Vite and Rollup show its place. The compiler's stack would only bury the message. */
export function reporting<T>({ root }: App, work: () => T): T {
  const rethrow = (error: unknown): never => {
    if (!(error instanceof CompileError)) throw error;
    const file = path.resolve(root, error.filename);
    throw Object.assign(error, {
      id: file,
      loc: { file, line: error.line, column: error.column },
      stack: error.message,
    });
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}
