// Stands in for `@glimmer/env` in a Vite app with no compat layer, where nothing else would ever set this.
export const DEBUG = true;
