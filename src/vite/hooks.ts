import fs from 'node:fs';
import type { Plugin, Rollup } from 'vite' with { 'resolution-mode': 'import' };
import type { HostResult } from '../compiler/shared/options';
import { runBabelConfig, runBabelPlugin } from '../project/host-babel';
import type { App, Compiler } from '../project/app';
import { reporting } from '../project/reporting';
import { invokedComponent, isModuleList, namesAskedFor, virtualModuleOf } from './embroider';

export type CompilingHooks = Pick<Plugin, 'resolveId' | 'load' | 'transform'>;

type Module = Pick<HostResult, 'code' | 'map'>;

/** A step between the compiler and the app's Babel. */
export type Finish = (module: Module, file: string, isForServer?: boolean) => Module | Promise<Module>;

const EMPTY = '\0jsx-excluded';

async function findMissing(names: string[], importer: string, context: Rollup.PluginContext): Promise<string[]> {
  const resolve = (name: string) => context.resolve(virtualModuleOf(name), importer, { skipSelf: false });
  const found = await Promise.all(names.map((name) => resolve(name).catch(() => null)));
  return names.filter((_, index) => !found[index]);
}

/** The hooks that Vite and its dependency scan both need. */
export function compilingHooks(
  getApp: () => App,
  getPlugins: () => readonly Plugin[],
  finish: Finish,
  compiler?: Compiler,
): CompilingHooks {
  return {
    resolveId: {
      order: 'pre',
      filter: { id: /components\/|^@embroider\/virtual\/|^\./ },
      async handler(specifier, importer, options) {
        // Embroider would load every file of the app that has one of the extensions, even a story or a React one.
        if (isModuleList(importer) && getApp().isExcluded(specifier, importer)) return EMPTY;
        const invoked = invokedComponent(specifier);
        const name = invoked ?? getApp().componentNameOf(specifier, importer);
        const file = name && reporting(getApp(), () => getApp().findRelocated(name));
        if (!file || invoked) return file || null;
        return (await this.resolve(specifier, importer, { ...options, skipSelf: true }).catch(() => null)) ?? file;
      },
    },
    // Not `transform`: by then the bytes have been read as UTF-8.
    load: {
      order: 'pre',
      filter: { id: /\.[jt]sx(\?|$)|^\0jsx-excluded$/ },
      async handler(id, options) {
        if (id === EMPTY) return 'export {};';
        const app = getApp();
        const file = app.sourceOf(id);
        if (!file || !fs.existsSync(file)) return null;
        // The dev server watches the app already. Vite 7 would have the file import itself, and reload for that circle.
        if (this.environment?.mode !== 'dev' || !app.inside(file, app.root)) this.addWatchFile(file);
        const build = async (missingNames: string[]): Promise<Module> => {
          const compile = () => app.compile(id, file, missingNames, compiler);
          const compiled = await finish(await reporting(app, compile), file, options?.ssr);
          const built =
            (await runBabelPlugin(compiled, file, getPlugins(), this)) ??
            (await runBabelConfig(compiled, file, app.root));
          const asked = namesAskedFor(built.code).filter((name) => !missingNames.includes(name));
          const missing = await findMissing(asked, file, this);
          // The compiler knows what else each of them may be, and where the others are written.
          return missing.length ? build([...missingNames, ...missing]) : built;
        };
        const { code, map } = await build([]);
        return { code, map: app.wantsSourceMaps ? (map as Rollup.SourceMapInput) : null, moduleType: 'js' };
      },
    },
    transform: {
      order: 'pre',
      filter: { id: /\.[jt]s(\?|$)/ },
      handler(source, id) {
        const code =
          id.startsWith('\0') || /\?.*\b(raw|url)\b/.test(id)
            ? undefined
            : reporting(getApp(), () => getApp().pair(source, id.split('?')[0]!));
        return code === undefined ? null : { code, map: null };
      },
    },
  };
}
