// Imports from React, and from this package, go to the run time.
import * as t from '@babel/types';
import { INSTEAD } from '../../../addon/-private/unsupported';
import type { CompileError } from '../shared/errors/compile-error';
import { isCompiledAway } from '../shared/file/imports';
import { SPELLINGS } from '../shared/handlebars-names';
import { PACKAGE, words } from '../shared/names';
import { MODULES_VERSION } from '../shared/options';
import { staticKey } from '../shared/parse/nodes';
import { text } from './build';
import { HOOKS, type Module, RUNTIME } from './module';

export const REACT = `${PACKAGE}/react`;

/** What addon/hooks.ts exports. */
export const HOOK_EXPORTS = words(
  'Activity Children Component ErrorBoundary Fragment Profiler PureComponent StrictMode Suspense act cloneElement ' +
    'createContext createElement createPortal createRef createRoot flushSync forwardRef isValidElement lazy memo ' +
    'requestFormReset startTransition use useActionState useCallback useContext useDebugValue useDeferredValue ' +
    'useEffect useEffectEvent useFormState useFormStatus useId useImperativeHandle useInsertionEffect ' +
    'useLayoutEffect useMemo useOptimistic useOwner useReducer useRef useService useState useSyncExternalStore ' +
    'useTransition',
);

export const DIALECT = words('InElement Outlet action applyModifier asHelper named optional outlet');

/** The module that has an export of React's or of this package's. Nothing, if there is none. */
export function sourceOf(name: string): string | undefined {
  if (HOOK_EXPORTS.has(name)) return HOOKS;
  if (DIALECT.has(name) || (SPELLINGS.has(name) && name !== 'hash')) return RUNTIME;
  if (name === 'asComponent') return PACKAGE;
  if (/^jsx(s|DEV)?$/.test(name)) return `${PACKAGE}/jsx-runtime`;
  return /^(default|\*|version|unstable_batchedUpdates)$/.test(name) ? REACT : undefined;
}

export function unsupported(name: string, node: t.Node, { file }: Module): CompileError {
  const instead = Object.hasOwn(INSTEAD, name)
    ? INSTEAD[name as keyof typeof INSTEAD]
    : 'Use what docs/hooks.md lists.';
  return file.error('unsupported-react', node, name, instead);
}

export function importedName(specifier: t.ImportDeclaration['specifiers'][number]): string {
  if (t.isImportSpecifier(specifier)) return staticKey(specifier.imported, false)!;
  return t.isImportDefaultSpecifier(specifier) ? 'default' : '*';
}

/** One declaration for each module that the names come from. What is refused where it is used is left out here. */
function split(node: t.ImportDeclaration, module: Module): t.Statement[] {
  const bySource = new Map<string, t.ImportDeclaration['specifiers']>();
  for (const specifier of node.specifiers) {
    const source = sourceOf(importedName(specifier));
    if (source && module.usedImports.has(specifier.local.name))
      bySource.set(source, [...(bySource.get(source) ?? []), specifier]);
  }
  return [...bySource].map(([source, specifiers]) => ({
    ...t.importDeclaration(specifiers, text(source)),
    loc: node.loc,
  }));
}

function reExport(node: t.ExportNamedDeclaration, module: Module): t.Statement[] {
  return node.specifiers.map((specifier) => {
    const name = t.isExportSpecifier(specifier) ? specifier.local.name : '*';
    const source = sourceOf(name);
    if (!source) throw unsupported(name, specifier, module);
    return t.exportNamedDeclaration(null, [specifier], text(source));
  });
}

function rewrite(node: t.Statement, module: Module): t.Statement[] {
  if (t.isExportAllDeclaration(node)) return [t.exportAllDeclaration(text(HOOKS))];
  return t.isImportDeclaration(node) ? split(node, module) : reExport(node as t.ExportNamedDeclaration, module);
}

export function rewriteImports(module: Module): void {
  const { program } = module.ast;
  program.body = program.body.flatMap((node) => {
    if (!('source' in node) || !node.source || !isCompiledAway(node.source.value)) return node;
    const rewritten = rewrite(node, module);
    if (rewritten.length) module.file.requireEmber(MODULES_VERSION, node, `Using "${node.source.value}" here`);
    return rewritten;
  });
}
