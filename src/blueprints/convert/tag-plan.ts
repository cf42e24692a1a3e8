// What converting files to .gts or .gjs would write. They are converted together, and then handed out one by one.
import fs from 'node:fs';
import path, { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Conversion, type Converted, finish, type Host } from '../../compiler/gts';
import { decode, normalize } from '../../compiler/shared/decode';
import { emberIsAtLeast } from '../../compiler/shared/options';
import type { Project } from '../../ember-cli/types';
import { diskTree, isFile, resolveFrom } from '../../project/disk';
import { place, withoutExtension } from '../../project/placement';
import { failure } from '../command';
import type { Plan } from './carry-out';
import { prettierOf } from './prettier';
import type { Settings } from './settings';
import type { Sources } from './sources';
import { hostOf } from './tag-host';
import { remarksOn } from './tag-report';
import { chosenTarget } from './targets';

const PRETTIER_PLUGIN = 'prettier-plugin-ember-template-tag';

export class TagPlanner {
  readonly conversion: Conversion;
  readonly host: Host;
  private readonly targets = new Map<string, string>();
  private readonly problems = new Map<string, unknown>();

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
    private readonly sources: Sources,
  ) {
    // An app without TypeScript compiles .tsx through this addon, and could not build a .gts file.
    this.host = hostOf(project, settings.format !== 'gjs' && isFile(path.join(project.root, 'tsconfig.json')));
    if (sources.folder !== undefined && /\.g[jt]s$/.test(settings.newPath ?? ''))
      throw failure('For a folder, new-path must be a folder too.');
    const texts = new Map<string, string>();
    for (const source of sources.files) {
      try {
        const target = this.targetOf(source);
        this.targets.set(source, target);
        // A file that will be skipped stays JSX, and its callers must know.
        if (settings.rewrite || !isFile(path.join(project.root, target)))
          texts.set(source, normalize(decode(fs.readFileSync(path.join(project.root, source)), source)));
      } catch (error) {
        this.problems.set(source, error);
      }
    }
    this.conversion = new Conversion(texts, this.host);
  }

  private targetOf(source: string): string {
    const { root } = this.project;
    const { newPath } = this.settings;
    const [, folder = '', file = source] = /^((?:[^/]+\/)*?(?:app|addon))\/(.+)$/.exec(source) ?? [];
    const tree = diskTree(root, path.join(root, folder), () => true);
    // An existing result is that of an earlier run, and no rival.
    const { role, home } = place(file, { ...tree, has: (other) => !/\.g[jt]s$/.test(other) && tree.has(other) });
    const refuse = (reason: string) => failure(`${source}:1:1: ${reason}`);
    if (role === 'paired')
      throw refuse('This is the template of a class. Convert it to .hbs, which Ember pairs with that class.');
    if (role === 'route' && !emberIsAtLeast(this.host.emberVersion, '6.3'))
      throw refuse("A route's template can be a template tag only from Ember 6.3. Convert it to .hbs.");
    if (/-test\.[jt]sx$/.test(source) && role === 'module') throw refuse('This is a test, and not a component.');

    // A .jsx file has no types to keep.
    const extension = this.host.keepsTypes && source.endsWith('.tsx') ? '.gts' : '.gjs';
    if (newPath !== undefined) {
      const target = chosenTarget(root, source, this.sources.folder, newPath, extension);
      if (!target.endsWith(extension))
        throw failure(`new-path must name a ${extension} file or a folder, not ${target}.`);
      return target;
    }
    const base = home ? posix.join(folder, home) : withoutExtension(source);
    if (base !== withoutExtension(source) && /\bfrom\s*['"]\./.test(fs.readFileSync(path.join(root, source), 'utf8')))
      throw refuse(
        `A template tag must stand at ${base}${extension}. Move the file there first, and mend its imports.`,
      );
    return base + extension;
  }

  /** An import that names the extension must name the new one. */
  private specifierOf(specifier: string, importer: string): string {
    const [alias, tree] = Object.entries(this.host.aliases).find(([name]) => specifier.startsWith(`${name}/`)) ?? [];
    const file = alias ? tree + specifier.slice(alias.length) : posix.join(posix.dirname(importer), specifier);
    const isConverted = this.conversion.converted.has(file);
    return isConverted ? withoutExtension(specifier) + posix.extname(this.targets.get(file)!) : specifier;
  }

  /** Nothing is written unless the result can be formatted, which also proves that it parses. */
  private async format(converted: Converted, source: string, target: string): Promise<string> {
    const { root } = this.project;
    const prettier = prettierOf(root);
    const filepath = path.join(root, target);
    const configured = await prettier.resolveConfig(filepath, { editorconfig: true });
    const options = configured ?? { singleQuote: true };
    const code = await finish(converted, { prettier, options }, (specifier) => this.specifierOf(specifier, source));
    // The project's own check has the last word on the layout.
    const plugin = configured && this.host.trimsTemplates && resolveFrom(root, PRETTIER_PLUGIN);
    return plugin ? prettier.format(code, { ...options, filepath, plugins: [pathToFileURL(plugin).href] }) : code;
  }

  async plan(source: string): Promise<Plan> {
    const problem = this.problems.get(source) ?? this.conversion.refused.get(source);
    if (problem) throw problem;
    const target = this.targets.get(source)!;
    const converted = this.conversion.converted.get(source);
    if (!converted) return { source, target, code: '', remarks: [] };

    const code = await this.format(converted, source, target).catch(({ message }: Error) => {
      throw failure(`${source}:1:1: The result could not be formatted, so the file is left. ${message}`);
    });
    return { source, target, code, remarks: remarksOn(target, code, converted, this.host) };
  }
}
