// An app's tests run on a development build, which Vite minifies too. Warnings and Ember Inspector need the names.
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../compiler/shared/names';

export const keepNames: Plugin = {
  name: `${PACKAGE}:keep-names`,
  apply: (_config, { command, mode }) => command === 'build' && ['development', 'test'].includes(mode),
  config(config) {
    // Before Vite 8, `keepNames` is under `esbuild`, which Embroider has to turn off.
    if (!this?.meta.rolldownVersion) (config.build ??= {}).minify ??= false;
  },
  outputOptions(options) {
    return this.meta.rolldownVersion ? { keepNames: true, ...options } : null;
  },
};
