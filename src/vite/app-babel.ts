// The app's Babel compiles templates and decorators, but its Vite plugin skips .jsx and .tsx.
import { pathToFileURL } from 'node:url';
import type * as Babel from '@babel/core';
import type { SourceMap } from '../compiler/options';
import { resolveFrom } from '../project/disk';

export async function runAppBabel(
  code: string,
  map: SourceMap | undefined,
  filename: string,
  root: string,
): Promise<Babel.BabelFileResult> {
  const entry = resolveFrom(root, '@babel/core') ?? require.resolve('@babel/core');
  const babel = (await import(pathToFileURL(entry).href)) as typeof Babel;
  const result = await babel.transformAsync(code, {
    filename,
    cwd: root,
    sourceMaps: true,
    inputSourceMap: map && { ...map, file: filename },
    caller: {
      name: 'ember-cli-jsx-templates',
      supportsStaticESM: true,
      supportsDynamicImport: true,
      supportsTopLevelAwait: true,
    },
  });
  return result ?? { code };
}
