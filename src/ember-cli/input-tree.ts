import fs from 'node:fs';
import path from 'node:path';
import walkSync from 'walk-sync';
import { CompileError } from '../compiler/shared/errors/compile-error';
import { isJsxFile, place, type Placement, type Tree } from '../project/placement';
import type { Output } from './synced-output';

export interface TreeSettings {
  /** Where the tree's files are, from the root of their package: `app`, `addon`, `tests`. */
  folder: string;
  packageRoot: string;
  /** How many folders Ember CLI has put below the package's name, or undefined if the tree is not below it. */
  depth: number | undefined;
  /** Tests and their support hold no templates that Ember looks up. */
  holdsTemplates: boolean;
  podFolder: string | undefined;
  isOurs(file: string): boolean;
}

/** One build's view of a Broccoli input, with paths from the folder that the user knows. */
export class InputTree implements Tree {
  /** What Ember CLI has put before every path. */
  readonly prefix: string;
  readonly links = new Map<string, Output>();
  readonly sources: string[];

  constructor(
    private readonly inputPath: string,
    private readonly settings: TreeSettings,
  ) {
    const entries = walkSync.entries(inputPath, { directories: false });
    for (const { relativePath, mtime, size } of entries) {
      this.links.set(relativePath, { link: path.join(inputPath, relativePath), version: `${mtime}:${size}` });
    }
    const jsxFiles = [...this.links.keys()].filter(isJsxFile);
    const [first = ''] = jsxFiles;
    const length = settings.depth === undefined ? 0 : settings.depth + (first.startsWith('@') ? 2 : 1);
    this.prefix = first
      .split('/')
      .slice(0, length)
      .map((part) => `${part}/`)
      .join('');
    this.sources = jsxFiles.map((file) => file.slice(this.prefix.length)).filter((file) => this.has(file));
  }

  get podFolder(): string | undefined {
    return this.settings.podFolder;
  }

  has(file: string): boolean {
    return this.links.has(this.prefix + file) && (!isJsxFile(file) || this.settings.isOurs(this.display(file)));
  }

  read(file: string): string {
    return fs.readFileSync(path.join(this.inputPath, this.prefix + file), 'utf8');
  }

  display(file: string): string {
    return `${this.settings.folder}/${file}`;
  }

  place(file: string): Placement {
    return this.settings.holdsTemplates ? place(file, this) : { role: 'module' };
  }

  /** Gives a refusal the fields from which Broccoli makes its report and its error page. */
  reporting<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof CompileError ? this.report(error) : error;
    }
  }

  report({
    message,
    code,
    filename,
    line,
    column,
  }: Pick<CompileError, 'message' | 'code' | 'filename' | 'line' | 'column'>): Error {
    const fields = {
      name: 'CompileError',
      code,
      filename,
      file: filename,
      treeDir: this.settings.packageRoot,
      line,
      column,
    };
    return Object.assign(new Error(message), fields, { codeFrame: message, stack: message });
  }
}
