// The project's own Babel compiles templates and decorators, but its Rollup plugin skips .jsx and .tsx.
import { pathToFileURL } from 'node:url';
import type * as Babel from '@babel/core';
import { PACKAGE } from '../compiler/shared/names';
import type { HostResult } from '../compiler/shared/options';
import { resolveFrom } from './disk';

type Module = Pick<HostResult, 'code' | 'map'>;
type Transform = (this: unknown, code: string, id: string) => Promise<Module | null> | null;

export function withInlineMap({ code, map }: Module): string {
  if (!map) return code;
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${data}\n`;
}

/** For a build that has no Babel plugin at hand. */
export async function runBabelConfig(module: Module, filename: string, root: string): Promise<Module> {
  const entry = resolveFrom(root, '@babel/core') ?? require.resolve('@babel/core');
  const babel = (await import(pathToFileURL(entry).href)) as typeof Babel;
  const result = await babel.transformAsync(withInlineMap(module), {
    filename,
    cwd: root,
    sourceMaps: true,
    caller: { name: PACKAGE, supportsStaticESM: true, supportsDynamicImport: true, supportsTopLevelAwait: true },
  });
  return (result as Module | null) ?? module;
}

/** Hands a module to @rollup/plugin-babel as a .js file, so that its options hold wherever they are written. */
export async function runBabelPlugin(
  module: Module,
  file: string,
  plugins: readonly { name: string; transform?: unknown }[],
  context: unknown,
): Promise<Module | undefined> {
  let result: Module | undefined;
  for (const { transform } of plugins.filter(({ name }) => name === 'babel')) {
    const handler = (transform as { handler?: Transform }).handler ?? (transform as Transform);
    result = (await handler.call(context, withInlineMap(result ?? module), `${file}.js`)) ?? result;
  }
  return result;
}
