// The app or addon as the Vite and Rollup plugins see it: which file is what, and what it compiles to.
import fs from 'node:fs';
import path from 'node:path';
import type { HostOptions, HostResult } from '../compiler/shared/options';
import { diskTree, relativeTo } from './disk';
import { compileBytes, pairClass } from './lazy';
import { askedFor, fileFilter, toPosix, type UserOptions } from './options';
import { dependsOn, manifestIn, packageAround } from './packages';
import {
  isJsxFile,
  place,
  type Placement,
  relativeSpecifier,
  templatesNamed,
  templatesOfClass,
  type Tree,
} from './placement';
import { ROUTERS } from './pod-routes';

/** Marks the template of a paired class. Without it, the same file stands for the whole component. */
export const TEMPLATE_QUERY = 'jsx-template';

function appFolderOf(root: string): string {
  const target = manifestIn(root)?.exports?.['./*'];
  const declared = typeof target === 'string' ? /^\.\/(.+)\/\*$/.exec(target)?.[1] : undefined;
  return declared ?? (fs.existsSync(path.join(root, 'app')) ? 'app' : 'src');
}

export type Compiler = (bytes: Uint8Array, options: HostOptions) => HostResult | Promise<HostResult>;

export interface AppSettings {
  /** Where components/ is, from the root. Found from package.json, if left out. */
  folder?: string;
  /** The app's resolver cannot find this addon's helpers. */
  standalone: boolean;
  emberVersion: string | undefined;
  /** Published code has no aids for debugging, since apps ship it as it is. */
  isPublished?: boolean;
  /** The build writes no source maps. */
  omitsMaps?: boolean;
  podFolder?(): string | undefined;
}

export class App {
  readonly folder: string;
  private readonly isOurs: (file: string) => boolean;

  constructor(
    readonly root: string,
    options: UserOptions | undefined,
    private readonly settings: AppSettings,
  ) {
    this.folder = path.resolve(root, settings.folder ?? appFolderOf(root));
    const [isChosen, isAskedFor] = [fileFilter(options, root), askedFor(options, root)];
    const own = packageAround(root);
    this.isOurs = (file) => {
      if (!isChosen(file)) return false;
      // Another package of a monorepo may well hold React's JSX.
      const owner = packageAround(path.dirname(path.resolve(root, file)));
      return !owner || owner === own || dependsOn(manifestIn(owner)) || isAskedFor(file);
    };
  }

  get wantsSourceMaps(): boolean {
    return !this.settings.omitsMaps;
  }

  private get tree(): Tree {
    return diskTree(this.root, this.folder, this.isOurs, this.settings.podFolder?.());
  }

  inside(file: string, folder = this.folder): string | undefined {
    const relative = relativeTo(folder, file);
    return relative.startsWith('../') || path.isAbsolute(relative) ? undefined : relative;
  }

  /** The tree that holds a file, and its path there. A v2 addon has a second tree, for its demo. */
  private locate(file: string): [relative: string, tree: Tree] | undefined {
    const demo = path.join(this.root, 'demo-app');
    const [inApp, inDemo] = [this.inside(file), this.inside(file, demo)];
    if (inApp) return [inApp, this.tree];
    return inDemo ? [inDemo, diskTree(this.root, demo, this.isOurs)] : undefined;
  }

  place(file: string): Placement {
    const located = this.locate(file);
    return located ? place(...located) : { role: 'module' };
  }

  /** The file behind a module's id, if it is a source. `?raw` and the like ask for something else. */
  sourceOf(id: string): string | undefined {
    const [file, query = ''] = id.split('?') as [string, string?];
    if (
      id.startsWith('\0') ||
      /(^|[\\/])node_modules[\\/]/.test(relativeTo(this.root, file)) ||
      /\b(raw|url|worker)\b/.test(query)
    )
      return undefined;
    return this.isOurs(relativeTo(this.root, file)) ? file : undefined;
  }

  isExcluded(specifier: string, importer: string): boolean {
    return isJsxFile(specifier) && !this.isOurs(relativeTo(this.root, path.resolve(path.dirname(importer), specifier)));
  }

  /** `missingNames`: see the compiler's option. */
  async compile(
    id: string,
    file: string,
    missingNames?: string[],
    compiler: Compiler = compileBytes,
  ): Promise<Pick<HostResult, 'code' | 'map'>> {
    const { role, classFile } = this.place(file);
    if (classFile && !id.includes(`?${TEMPLATE_QUERY}`) && !id.includes(`&${TEMPLATE_QUERY}`)) {
      const specifier = JSON.stringify(relativeSpecifier(this.locate(file)![0], classFile));
      return { code: `export * from ${specifier};\nexport { default } from ${specifier};\n` };
    }
    const { emberVersion, standalone } = this.settings;
    const { code, map } = await compiler(fs.readFileSync(file), {
      filename: relativeTo(this.root, file),
      output: 'module',
      role,
      emberVersion,
      standalone,
      missingNames,
      isBuild: true,
      omitsMap: !this.wantsSourceMaps,
      isDevelopment: !this.settings.isPublished && process.env['NODE_ENV'] !== 'production',
      hasVirtualModules: !standalone,
    });
    return { code, map: map && { ...map, sources: [toPosix(file)] } };
  }

  /** The class with its template set, if it has one of ours. */
  pair(source: string, file: string): string | undefined {
    const [relative, tree] = this.locate(file) ?? [];
    if (!relative || !tree) return undefined;
    const template = templatesOfClass(relative).find(
      (found) => tree.has(found) && place(found, tree).classFile === relative,
    );
    if (!template) return undefined;
    return pairClass(
      source,
      tree.display(relative),
      `${relativeSpecifier(relative, template)}?${TEMPLATE_QUERY}`,
      tree.display(template),
    );
  }

  /** The module of a component whose template is not where Embroider looks for one. */
  findRelocated(name: string): string | undefined {
    const { tree } = this;
    const template = templatesNamed(name, tree.podFolder).find(
      (found) => isJsxFile(found) && /^templates\/|\/template\.\w+$/.test(found) && tree.has(found),
    );
    if (!template) return undefined;
    const { role, classFile } = place(template, tree);
    const file = classFile ?? (role === 'component' ? template : undefined);
    return file && toPosix(path.join(this.folder, file));
  }

  /** The name of the component that an import asks for, if it points into components/. */
  componentNameOf(specifier: string, importer: string | undefined): string | undefined {
    if (!specifier.startsWith('.')) return /^(?:#|(?:@[^/]+\/)?[^/]+\/)components\/(.+)$/.exec(specifier)?.[1];
    const relative = importer && this.inside(path.resolve(path.dirname(importer), specifier));
    return relative ? /^components\/(.+)$/.exec(relative)?.[1] : undefined;
  }

  /** Whether adding or removing a file can change what other modules compile or resolve to. */
  affectsPlacement(file: string): boolean {
    const [relative, tree] = this.locate(file) ?? [];
    if (!relative || !tree) return false;
    return (
      isJsxFile(relative) || templatesOfClass(relative).some((found) => tree.has(found)) || this.hasRival(relative)
    );
  }

  /** A router decides which `template` files are routes. */
  isRouter(file: string): boolean {
    return ROUTERS.includes(this.inside(file) ?? '');
  }

  private hasRival(file: string): boolean {
    const name = /^(?:templates\/)?components\/(.+?)(?:\/index|\/template)?\.\w+$/.exec(file)?.[1];
    return !!name && templatesNamed(name).some((found) => isJsxFile(found) && this.tree.has(found));
  }
}
