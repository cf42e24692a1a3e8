declare module '@glimmer/env' {
  /** The app's Babel replaces it, so a production build drops what it guards. */
  export const DEBUG: boolean;
}
