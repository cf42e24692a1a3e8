import type { Plugin } from 'rollup';
import type { RollupOptions as Options } from './options';

/** Compiles a v2 addon's .jsx and .tsx files. */
declare function jsxTemplates(options?: Options): Plugin;

declare namespace jsxTemplates {
  export { jsxTemplates, Options };
}

export = jsxTemplates;
