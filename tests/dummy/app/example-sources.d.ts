import type { SourceFile } from './types';

/** The files of each folder in examples/. Written during the build, by lib/example-sources.js. */
declare const sources: Record<string, SourceFile[]>;

export default sources;
