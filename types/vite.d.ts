import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import type { Options } from './options';

/** Compiles an Ember app's .jsx and .tsx files. */
declare function jsxTemplates(options?: Options): Plugin[];

declare namespace jsxTemplates {
  export { jsxTemplates, Options };
}

export = jsxTemplates;
