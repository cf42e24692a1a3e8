// packages.js is JavaScript because the run time's private entries have types only after a build.
export const PACKAGES: Map<string, object>;
