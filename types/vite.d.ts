import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };

/** Compiles an Ember app's .jsx and .tsx files. */
declare function jsxTemplates(options?: jsxTemplates.Options): Plugin[];

declare namespace jsxTemplates {
  interface Options {
    /** Globs, from the project's root, of the .jsx and .tsx files to compile. All of them, if left out. */
    include?: string | string[];
    /** Globs of the files to leave alone, such as real React components. */
    exclude?: string | string[];
  }
}

export = jsxTemplates;
