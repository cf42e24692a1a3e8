import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import Filter from 'broccoli-persistent-filter';
import Plugin from 'broccoli-plugin';
import { CompileError } from '../compiler/shared/errors/compile-error';
import type { HostOptions, HostResult, Role } from '../compiler/shared/options';
import { filesIn, versionOf } from '../project/disk';
import { compileBytes } from '../project/lazy';
import { InputTree, type TreeSettings } from './input-tree';
import { type Output, SyncedOutput } from './synced-output';
import type { BroccoliTree } from './types';

export type SharedOptions = Pick<
  HostOptions,
  'output' | 'emberVersion' | 'foreignHelpers' | 'isDevelopment' | 'hasVirtualModules'
>;

/** A refusal is a result too: if the filter threw, the next build would start from nothing. */
export type Compiled = HostResult | { kind: 'refusal'; error: Parameters<InputTree['report']>[0] };

export const compiledPath = (role: Role, file: string): string => `${role}/${file}`;

/** Sorts the sources into a folder for each role, so that gaining or losing a class compiles a file again. */
export class SortByRole extends Plugin {
  private readonly synced = new SyncedOutput();

  constructor(
    tree: BroccoliTree,
    private readonly settings: TreeSettings,
  ) {
    super([tree], { name: 'JsxTemplates', persistentOutput: true });
  }

  override build(): void {
    const tree = new InputTree(this.inputPaths[0]!, this.settings);
    const sorted = (file: string): [string, Output] => [
      compiledPath(tree.place(file).role, file),
      tree.links.get(tree.prefix + file)!,
    ];
    this.synced.update(this.outputPath, new Map(tree.reporting(() => tree.sources.map(sorted))));
  }
}

let fingerprint: string | undefined;

/** Changes with any of the code that decides what a file compiles to. */
function compilerFingerprint(): string {
  const hash = createHash('sha256');
  for (const folder of ['../compiler', '../../addon', '.'].map((relative) => path.join(__dirname, relative))) {
    for (const file of filesIn(folder).sort()) hash.update(file).update(fs.readFileSync(path.join(folder, file)));
  }
  for (const library of [
    '@babel/generator',
    '@babel/plugin-transform-typescript',
    '@babel/parser',
    '@babel/types',
    '@glimmer/syntax',
    'globals',
  ]) {
    hash.update(versionOf(library, __dirname) ?? '');
  }
  return hash.digest('hex');
}

/** Turns each source into its result, as JSON under the same name. */
export class CompileFilter extends Filter {
  constructor(
    tree: BroccoliTree,
    private readonly folder: string,
    private readonly options: SharedOptions,
  ) {
    // latin1 hands over the bytes as they are.
    super(tree, { name: 'JsxTemplates', persist: true, async: true, concurrency: 32, inputEncoding: 'latin1' });
  }

  override cacheKey(): string {
    return (fingerprint ??= compilerFingerprint());
  }

  override cacheKeyProcessString(contents: string, relativePath: string): string {
    return super.cacheKeyProcessString(contents, JSON.stringify([this.folder, relativePath, this.options]));
  }

  override processString(contents: string, relativePath: string): string {
    const [role, ...file] = relativePath.split('/');
    const filename = [this.folder, ...file].join('/');
    if (process.env['JSX_TEMPLATES_LOG']) console.log(`ember-cli-jsx-templates: compiling ${filename}`);
    try {
      return JSON.stringify(
        compileBytes(Buffer.from(contents, 'latin1'), {
          ...this.options,
          isBuild: true,
          filename,
          role: role as Role,
          output: role === 'module' ? 'module' : this.options.output,
        }),
      );
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return JSON.stringify({ kind: 'refusal', error: { ...error, message: error.message } } satisfies Compiled);
    }
  }
}
