// The imports that a .hbs file can do without, because the resolver finds the same thing by name.
import fs from 'node:fs';
import path, { posix } from 'node:path';
import { angleBracketName, resolverName } from '../../compiler/shared/names';
import type { HostOptions, ResolverName } from '../../compiler/shared/options';
import { isFile } from '../../project/disk';
import { compileBytes } from '../../project/lazy';
import { isJsxFile, templatesNamed } from '../../project/placement';

const EMBER_COMPONENTS = new Map([
  ['@ember/routing LinkTo', 'link-to'],
  ['@ember/component Input', 'input'],
  ['@ember/component Textarea', 'textarea'],
]);
const SCRIPTS = ['js', 'ts', 'gjs', 'gts'];

export interface Origin {
  root: string;
  /** The importing file's tree, such as `app`, and its path within that. */
  folder: string;
  file: string;
  /** What the tree is called in an import. */
  packageName: string;
}

/** The module that an import points at, within the tree. */
function moduleOf(specifier: string, { file, packageName }: Origin): string | undefined {
  const bare = specifier.replace(/\.(g?[jt]s|[jt]sx|hbs)$/, '').replace(/\/index$/, '');
  if (bare.startsWith('.')) return posix.join(posix.dirname(file), bare).replace(/\/$/, '');
  return bare.startsWith(`${packageName}/`) ? bare.slice(packageName.length + 1) : undefined;
}

export function importResolver(origin: Origin): NonNullable<HostOptions['resolveImport']> {
  const { root, folder } = origin;
  const existing = (files: string[], tree = folder) => files.map((file) => path.join(root, tree, file)).find(isFile);
  const scripts = (module: string) =>
    SCRIPTS.flatMap((extension) => [`${module}.${extension}`, `${module}/index.${extension}`]);

  const resolve = (specifier: string, imported: string): ResolverName | undefined => {
    const builtIn = EMBER_COMPONENTS.get(`${specifier} ${imported}`);
    if (builtIn) return { kind: 'component', name: builtIn };
    const [module, kind, name] = /^(component|helper)s\/(.+)$/.exec(moduleOf(specifier, origin) ?? '') ?? [];
    if (!module || !name) return undefined;
    // The resolver sees only what an addon re-exports.
    if (posix.basename(folder) === 'addon' && !existing(scripts(module), posix.join(folder, '../app')))
      return undefined;
    if (kind === 'helper') return imported === 'default' && existing(scripts(module)) ? { kind, name } : undefined;

    const file = existing([...templatesNamed(name), ...scripts(module)]);
    if (!file || !/^[a-z][\w/-]*$/.test(name) || resolverName(angleBracketName(name)) !== name) return undefined;
    const isTemplate =
      imported === 'default' ||
      (isJsxFile(file) && compileBytes(fs.readFileSync(file), { filename: file }).aliases.includes(imported));
    return isTemplate ? { kind: 'component', name } : undefined;
  };

  const known = new Map<string, ResolverName | undefined>();
  return (specifier, imported) => {
    const key = `${specifier} ${imported}`;
    if (!known.has(key)) known.set(key, resolve(specifier, imported));
    return known.get(key);
  };
}
