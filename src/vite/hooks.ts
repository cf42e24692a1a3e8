import fs from 'node:fs';
import path from 'node:path';
import type { Plugin, Rollup } from 'vite' with { 'resolution-mode': 'import' };
import { CompileError } from '../compiler/errors/compile-error';
import type { App } from './app';
import { runAppBabel } from './app-babel';
import { invokedComponent, isModuleList } from './embroider';

export type CompilingHooks = Pick<Plugin, 'resolveId' | 'load' | 'transform'>;

const EMPTY = '\0jsx-excluded';

/** Gives a refusal the fields from which Vite makes its overlay. */
function located(error: unknown, root: string): unknown {
  if (!(error instanceof CompileError)) return error;
  const file = path.resolve(root, error.filename);
  return Object.assign(error, { id: file, loc: { file, line: error.line, column: error.column } });
}

/** The hooks that Vite and its dependency scan both need. */
export function compilingHooks(getApp: () => App): CompilingHooks {
  const reporting = <T>(work: (app: App) => T): T => {
    try {
      return work(getApp());
    } catch (error) {
      throw located(error, getApp().root);
    }
  };
  return {
    resolveId: {
      order: 'pre',
      filter: { id: /components\/|^@embroider\/virtual\/|^\./ },
      async handler(specifier, importer, options) {
        // Embroider would load every file of the app that has one of the extensions, even a story or a React one.
        if (isModuleList(importer) && getApp().isExcluded(specifier, importer)) return EMPTY;
        const invoked = invokedComponent(specifier);
        const name = invoked ?? getApp().componentNameOf(specifier, importer);
        const file = name && reporting((app) => app.findRelocated(name));
        if (!file || invoked) return file || null;
        return (await this.resolve(specifier, importer, { ...options, skipSelf: true }).catch(() => null)) ?? file;
      },
    },
    // Not `transform`: by then the bytes have been read as UTF-8.
    load: {
      order: 'pre',
      filter: { id: /\.[jt]sx(\?|$)|^\0jsx-excluded$/ },
      async handler(id) {
        if (id === EMPTY) return 'export {};';
        const file = getApp().sourceOf(id);
        if (!file || !fs.existsSync(file)) return null;
        this.addWatchFile(file);
        const compiled = reporting((app) => app.compile(id, file, fs.readFileSync(file)));
        const { code, map } = await runAppBabel(compiled.code, compiled.map, file, getApp().root);
        return { code: code!, map: map as Rollup.SourceMapInput, moduleType: 'js' };
      },
    },
    transform: {
      order: 'pre',
      filter: { id: /\.[jt]s(\?|$)/ },
      handler(source, id) {
        const code =
          id.startsWith('\0') || /\?.*\b(raw|url)\b/.test(id)
            ? undefined
            : reporting((app) => app.pair(source, id.split('?')[0]!));
        return code === undefined ? null : { code, map: null };
      },
    },
  };
}
