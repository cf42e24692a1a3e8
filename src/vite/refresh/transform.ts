import { type TransformOptions, transformFromAstAsync } from '@babel/core';
import type { HostResult } from '../../compiler/shared/options';
import { parse } from '../../compiler/shared/parse/parse';
import { announceModule, type Settings } from './babel-plugin';
import { REGISTER, SIGNATURE } from './names';

type Module = Pick<HostResult, 'code' | 'map'>;

/** Adds what hot reloading needs to a module that has neither JSX nor types left. */
export async function addRefresh({ code, map }: Module, settings: Settings): Promise<Module> {
  const result = await transformFromAstAsync(parse({ filename: settings.id, source: code }, true), code, {
    cloneInputAst: false,
    filename: settings.id,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceMaps: true,
    inputSourceMap: (map ?? false) as TransformOptions['inputSourceMap'],
    generatorOpts: { decoratorsBeforeExport: true, compact: false },
    plugins: [
      [announceModule, settings],
      [require.resolve('react-refresh/babel'), { skipEnvCheck: true, refreshReg: REGISTER, refreshSig: SIGNATURE }],
    ],
  });
  return result as Module;
}
