// Where a file's template belongs, and with which class. Both builds and the blueprint ask here.
// Paths are relative to app/ or addon/, with forward slashes.
import { posix } from 'node:path';
import { CompileError } from '../compiler/shared/errors/compile-error';
import type { Role } from '../compiler/shared/options';
import { isRoutePod } from './pod-routes';

export interface Tree {
  /** False for a file that the user's options exclude. */
  has(file: string): boolean;
  read(file: string): string;
  /** The path that the user knows the file by. */
  display(file: string): string;
  /** The folder that `podModulePrefix` names. */
  podFolder?: string | undefined;
}

export interface Placement {
  role: Role;
  /** For a component: the module, without extension, at which Ember looks for it. */
  home?: string;
  classFile?: string;
}

export const JSX_EXTENSIONS = ['.jsx', '.tsx'];
const CLASS_EXTENSIONS = ['.js', '.ts'];
const TEMPLATE_EXTENSIONS = ['.hbs', ...JSX_EXTENSIONS];
const MODULE_EXTENSIONS = [...TEMPLATE_EXTENSIONS, '.gjs', '.gts'];

export const isJsxFile = (file: string): boolean => /\.[jt]sx$/.test(file);

export const withoutExtension = (file: string): string => file.slice(0, file.length - posix.extname(file).length);

const withExtensions = (bases: string[], extensions: string[]) =>
  bases.flatMap((base) => extensions.map((extension) => base + extension));

export function relativeSpecifier(from: string, to: string): string {
  const relative = posix.relative(posix.dirname(from), to);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** Every file that could be the template of the component with this name. */
export function templatesNamed(name: string, podFolder?: string): string[] {
  const pods = [...new Set(['', podFolder ?? ''])].map((folder) => posix.join(folder, `components/${name}/template`));
  return [
    ...withExtensions([`components/${name}`, `components/${name}/index`], MODULE_EXTENSIONS),
    ...withExtensions([`templates/components/${name}`, ...pods], TEMPLATE_EXTENSIONS),
  ];
}

/** Every file that could be the template of this class. */
export function templatesOfClass(file: string): string[] {
  const base = withoutExtension(file);
  const name = /^components\/(.+?)(\/(index|component))?$/.exec(base)?.[1];
  const bases = [base, ...(name ? [`templates/components/${name}`] : [])];
  if (posix.basename(base) === 'component') bases.push(posix.join(posix.dirname(base), 'template'));
  return withExtensions(bases, JSX_EXTENSIONS);
}

/** A class that imports its template, as its `layout`, needs it where it is. */
function importsTemplate(classFile: string, base: string, tree: Tree): boolean {
  const specifiers = [...tree.read(classFile).matchAll(/\bimport\s+[\w$]+\s+from\s*['"]([^'"]+)['"]/g)].map(
    ([, specifier]) => specifier!,
  );
  return specifiers.some(
    (specifier) =>
      posix.join(posix.dirname(classFile), specifier) === base ||
      (!specifier.startsWith('.') && specifier.endsWith(`/${base}`)),
  );
}

function refuseRivals(file: string, candidates: string[], tree: Tree): void {
  const rival = candidates.find((candidate) => candidate !== file && tree.has(candidate));
  if (rival)
    throw new CompileError('two-templates', { filename: tree.display(file), source: tree.read(file) }, 0, [
      tree.display(rival),
    ]);
}

export function place(file: string, tree: Tree): Placement {
  const base = withoutExtension(file);
  const findClass = (...bases: string[]) =>
    withExtensions(bases, CLASS_EXTENSIONS).find((candidate) => tree.has(candidate));
  const paired = (classFile: string | undefined, home: string): Placement => {
    if (!classFile) return { role: 'component', home };
    const isLayout = withoutExtension(classFile) !== base && importsTemplate(classFile, base, tree);
    return isLayout ? { role: 'paired' } : { role: 'paired', home: withoutExtension(classFile), classFile };
  };
  refuseRivals(file, withExtensions([base], MODULE_EXTENSIONS), tree);

  const separate = /^templates\/components\/(.+)$/.exec(base)?.[1];
  if (separate) {
    refuseRivals(file, templatesNamed(separate, tree.podFolder), tree);
    const home = `components/${separate}`;
    return paired(findClass(home, `${home}/index`, `${home}/component`), home);
  }
  if (base.startsWith('templates/')) {
    refuseRivals(file, withExtensions([base], CLASS_EXTENSIONS), tree);
    return { role: 'route' };
  }
  if (base.endsWith('/template')) {
    const name = /(?:^|\/)components\/(.+)\/template$/.exec(base)?.[1];
    const classFile = findClass(posix.join(posix.dirname(base), 'component'));
    if (name) refuseRivals(file, templatesNamed(name, tree.podFolder), tree);
    if (name || classFile) return paired(classFile, `components/${name}`);
    if (isRoutePod(posix.dirname(base), tree)) return { role: 'route' };
  }
  const name = /^components\/(.+?)(\/index)?$/.exec(base)?.[1];
  if (name) {
    refuseRivals(file, templatesNamed(name, tree.podFolder), tree);
    return paired(findClass(base), base);
  }
  refuseRivals(file, withExtensions([base], CLASS_EXTENSIONS), tree);
  return { role: 'module' };
}
