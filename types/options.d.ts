/** The options of every build. */
export interface Options {
  /** Globs, from the project's root, of the .jsx and .tsx files to compile. All of them, if left out. */
  include?: string | string[];
  /** Globs of the files to leave alone, such as real React components. */
  exclude?: string | string[];
  /** Resolves `react` and `react-dom` to this addon's run time, in packages and in .js and .ts files. */
  aliasReact?: boolean;
}

export interface RollupOptions extends Options {
  /** The `srcDir` that the config gives to `new Addon()`. It is `src`, if left out. */
  srcDir?: string;
  /** Globs of the built files, such as `components/*.js`, that are entry points. All of them, if left out. */
  publicEntrypoints?: string | string[];
}
