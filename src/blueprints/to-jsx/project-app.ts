// What the converter asks about an app, answered from the files of the project and of its addons.
import fs from 'node:fs';
import path from 'node:path';
import { CompileError } from '../../compiler/shared/errors/compile-error';
import { PACKAGE } from '../../compiler/shared/names';
import type { App, ComponentFiles } from '../../compiler/to-jsx';
import { appFolderOf } from '../../ember-cli/provided-names';
import type { Addon, Project } from '../../ember-cli/types';
import { filesIn, isFile, relativeTo } from '../../project/disk';
import { compileBytes } from '../../project/lazy';
import { dependsOn } from '../../project/packages';
import { isJsxFile, templatesNamed } from '../../project/placement';
import { podFolderOf } from '../../project/pod-routes';

/** `component:ui/card` or `helper:format-date`, from any of the layouts that the resolver reads. */
function definedBy(file: string): string | undefined {
  const module = /^(?:\.\/)?(.+?)(?<!\.d)\.(hbs|g?[jt]s|[jt]sx)$/.exec(file)?.[1] ?? '';
  const component =
    /^(?:templates\/)?components\/(.+?)(\/(index|component|template))?$|\/components\/(.+)\/(?:component|template)$/.exec(
      module,
    );
  const helper = /^helpers\/(.+?)(\/index)?$|([^/]+)\/helper$/.exec(module);
  if (component) return `component:${component[1] ?? component[4]}`;
  return helper ? `helper:${helper[1] ?? helper[3]}` : undefined;
}

export class ProjectApp implements App {
  /** The folders that hold the project's own components, from its root. The first wins. */
  readonly trees: string[];
  readonly podFolder: string | undefined;
  /** For each name, the packages that define it. The last wins. */
  private readonly providers = new Map<string, string[]>();
  private readonly files = new Map<string, ComponentFiles | undefined>();

  constructor(private readonly project: Project) {
    const { root, pkg } = project;
    this.podFolder = podFolderOf(project.config());
    this.trees = [appFolderOf(project), ...(project.isEmberCLIAddon() ? ['addon'] : [])];
    const seen = new Set<string>();
    const visit = (addon: Addon) => {
      if (addon.pkg.name === PACKAGE || seen.has(addon.root)) return;
      seen.add(addon.root);
      addon.addons.forEach(visit);
      const appJs = addon.pkg['ember-addon']?.['app-js'];
      this.note(
        appJs ? Object.keys(appJs) : filesIn(path.resolve(addon.root, addon.treePaths?.['app'] ?? 'app')),
        addon.pkg.name,
      );
      const folder = relativeTo(root, addon.root);
      if (folder && !/^\.\.|node_modules/.test(folder)) this.trees.push(`${folder}/addon`);
    };
    project.addons.forEach(visit);
    // An engine has no app/ to re-export from.
    for (const tree of this.trees.toReversed()) this.note(filesIn(path.join(root, tree)), pkg.name);
  }

  private note(files: string[], provider: string): void {
    for (const id of files.map(definedBy))
      if (id) this.providers.set(id, [...(this.providers.get(id) ?? []), provider]);
  }

  has(kind: 'component' | 'helper', name: string): boolean {
    return this.providers.has(`${kind}:${name}`);
  }

  isFromAddon(component: string): boolean {
    return !!this.providers.get(`component:${component}`)?.some((name) => name !== this.project.pkg.name);
  }

  providerOf(helper: string): string | undefined {
    return this.providers.get(`helper:${helper}`)?.at(-1);
  }

  dependsOn(name: string): boolean {
    return dependsOn(this.project.pkg, name);
  }

  filesOf(component: string): ComponentFiles | undefined {
    if (!this.files.has(component))
      this.files.set(component, this.has('component', component) ? this.read(component) : undefined);
    return this.files.get(component);
  }

  private read(name: string): ComponentFiles | undefined {
    const homes = [name, `${name}/index`, `${name}/component`].map((home) => `components/${home}`);
    const scripts = [...homes, `${this.podFolder}/components/${name}/component`].flatMap((home) => [
      `${home}.js`,
      `${home}.ts`,
    ]);
    for (const tree of this.trees) {
      const find = (files: string[]) => files.map((file) => path.join(this.project.root, tree, file)).find(isFile);
      const [template, script] = [find(templatesNamed(name, this.podFolder)), find(scripts)];
      if (!template && !script) continue;
      // The other half may be an addon's.
      if (tree === this.trees[0] && this.isFromAddon(name)) return undefined;
      const text = template && handlebarsIn(template);
      return template && text === undefined
        ? undefined
        : { template: text, script: script && fs.readFileSync(script, 'utf8') };
    }
    return undefined;
  }
}

/** A template that was converted earlier is read as the Handlebars that it compiles to. */
function handlebarsIn(file: string): string | undefined {
  if (!isJsxFile(file)) return file.endsWith('.hbs') ? fs.readFileSync(file, 'utf8') : undefined;
  try {
    return compileBytes(fs.readFileSync(file), { filename: file, output: 'hbs' }).code;
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}
