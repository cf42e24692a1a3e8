import { decode } from '../compiler/shared/decode';
import type { HostOptions, HostResult } from '../compiler/shared/options';

/** The compiler, and Babel's parser with it, loads only when there is a file to compile. */
export function compileBytes(bytes: Uint8Array, options: HostOptions): HostResult {
  const { compileFile } = require('../compiler/compile') as typeof import('../compiler/compile');
  return compileFile(decode(bytes, options.filename), options);
}

export const pairClass: typeof import('./pair-class').pairClass = (...args) =>
  (require('./pair-class') as typeof import('./pair-class')).pairClass(...args);
