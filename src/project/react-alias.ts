// What `aliasReact` means, for every build.
import { PACKAGE } from '../compiler/shared/names';

/** esbuild reads this too, and has no lookahead. */
export const REACT_MODULE = /^react(-dom)?(\/.+)?$/;

/** The module of ours that stands for one of React's. */
export function aliasOf(specifier: string): string | undefined {
  if (!REACT_MODULE.test(specifier) || specifier.endsWith('/package.json')) return undefined;
  return /^react\/jsx(-dev)?-runtime(\.js)?$/.test(specifier) ? `${PACKAGE}/jsx-runtime` : `${PACKAGE}/react`;
}
