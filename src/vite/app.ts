// The app as the Vite plugin sees it: which file is what, and what it compiles to.
import fs from 'node:fs';
import path from 'node:path';
import type { HostResult } from '../compiler/options';
import { diskTree, emberVersionOf, relativeTo } from '../project/disk';
import { compileBytes, pairClass } from '../project/lazy';
import { fileFilter, toPosix, type UserOptions } from '../project/options';
import {
  isJsxFile,
  place,
  type Placement,
  relativeSpecifier,
  templatesNamed,
  templatesOfClass,
  type Tree,
} from '../project/placement';

/** Marks the template of a paired class. Without it, the same file stands for the whole component. */
export const TEMPLATE_QUERY = 'jsx-template';

function appFolderOf(root: string): string {
  const manifest = path.join(root, 'package.json');
  const { exports } = (fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')) : {}) as {
    exports?: Record<string, unknown>;
  };
  const target = exports?.['./*'];
  const declared = typeof target === 'string' ? /^\.\/(.+)\/\*$/.exec(target)?.[1] : undefined;
  return path.join(root, declared ?? (fs.existsSync(path.join(root, 'app')) ? 'app' : 'src'));
}

export class App {
  readonly folder: string;
  private readonly isOurs: (file: string) => boolean;
  private readonly tree: Tree;
  private readonly emberVersion: string | undefined;

  constructor(
    readonly root: string,
    options: UserOptions | undefined,
    private readonly standalone: boolean,
  ) {
    this.folder = appFolderOf(root);
    this.isOurs = fileFilter(options);
    this.tree = diskTree(root, this.folder, this.isOurs);
    this.emberVersion = emberVersionOf(root);
  }

  private inside(file: string): string | undefined {
    const relative = relativeTo(this.folder, file);
    return relative.startsWith('../') || path.isAbsolute(relative) ? undefined : relative;
  }

  private place(file: string): Placement {
    const relative = this.inside(file);
    return relative ? place(relative, this.tree) : { role: 'module' };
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

  compile(id: string, file: string, bytes: Uint8Array): Pick<HostResult, 'code' | 'map'> {
    const { role, classFile } = this.place(file);
    if (classFile && !id.includes(`?${TEMPLATE_QUERY}`) && !id.includes(`&${TEMPLATE_QUERY}`)) {
      const specifier = JSON.stringify(relativeSpecifier(this.inside(file)!, classFile));
      return { code: `export * from ${specifier};\nexport { default } from ${specifier};\n` };
    }
    const { emberVersion, standalone } = this;
    const { code, map } = compileBytes(bytes, {
      filename: relativeTo(this.root, file),
      output: 'module',
      role,
      emberVersion,
      standalone,
    });
    return { code, map: map && { ...map, sources: [toPosix(file)] } };
  }

  /** The class with its template set, if it has one of ours. */
  pair(source: string, file: string): string | undefined {
    const relative = this.inside(file);
    const { tree } = this;
    const template =
      relative &&
      templatesOfClass(relative).find((found) => tree.has(found) && place(found, tree).classFile === relative);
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
    const template = templatesNamed(name).find(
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
    const relative = this.inside(file);
    return (
      !!relative &&
      (isJsxFile(relative) ||
        templatesOfClass(relative).some((found) => this.tree.has(found)) ||
        this.hasRival(relative))
    );
  }

  private hasRival(file: string): boolean {
    const name = /^(?:templates\/)?components\/(.+?)(?:\/index|\/template)?\.\w+$/.exec(file)?.[1];
    return !!name && templatesNamed(name).some((found) => isJsxFile(found) && this.tree.has(found));
  }
}
