import fs from 'node:fs';
import path from 'node:path';
import type { Plugin, Rollup, UserConfig } from 'vite' with { 'resolution-mode': 'import' };
import { CompileError } from '../compiler/errors/compile-error';
import { fileFilter, PACKAGE, type UserOptions, VITE_PLUGIN_MARK } from '../project/options';
import { JSX_EXTENSIONS } from '../project/placement';
import { App } from './app';
import { runAppBabel } from './app-babel';
import { DEFAULT_EXTENSIONS, hasCompatLayer, invokedComponent } from './embroider';

export type { UserOptions };

const withJsx = (extensions: string[]) => [...new Set([...extensions, ...JSX_EXTENSIONS])];

/** Gives a refusal the fields from which Vite makes its overlay. */
function located(error: unknown, root: string): unknown {
  if (!(error instanceof CompileError)) return error;
  const file = path.resolve(root, error.filename);
  return Object.assign(error, { id: file, loc: { file, line: error.line, column: error.column } });
}

/** The hooks that Vite and its dependency scan both need. */
function compilingHooks(getApp: () => App): Pick<Plugin, 'resolveId' | 'load' | 'transform'> {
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
      filter: { id: /\.[jt]sx(\?|$)/ },
      async handler(id) {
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

function joinDependencyScan(config: UserConfig, hooks: Pick<Plugin, 'resolveId' | 'load' | 'transform'>): void {
  const scan = ((config.optimizeDeps ??= {}).rolldownOptions ??= {});
  scan.plugins = [{ name: PACKAGE, ...hooks } as Rollup.Plugin, scan.plugins ?? []].flat();
  scan.resolve = { ...scan.resolve, extensions: withJsx(scan.resolve?.extensions ?? DEFAULT_EXTENSIONS) };
}

/** Compiles an Ember app's .jsx and .tsx files. */
export function jsxTemplates(options?: UserOptions): Plugin[] {
  // Refuses bad options at once.
  fileFilter(options);
  let app: App;
  const hooks = compilingHooks(() => app);
  return [
    {
      name: PACKAGE,
      ...hooks,
      config: {
        // Embroider's prebuild reads the extensions in its own `config`, to find the app's routes.
        order: 'pre',
        handler(config) {
          process.env[VITE_PLUGIN_MARK] = 'true';
          config.resolve = { ...config.resolve, extensions: withJsx(config.resolve?.extensions ?? DEFAULT_EXTENSIONS) };
        },
      },
      configResolved({ root, plugins }) {
        app = new App(root, options, !hasCompatLayer(plugins));
      },
      configureServer(server) {
        const reload = (file: string) => {
          if (!app.affectsPlacement(file)) return;
          server.moduleGraph.invalidateAll();
          server.ws.send({ type: 'full-reload' });
        };
        server.watcher.on('add', reload).on('unlink', reload);
      },
    },
    // After `ember()`, which replaces the scan's extensions.
    { name: `${PACKAGE}:scan`, config: { order: 'post', handler: (config) => joinDependencyScan(config, hooks) } },
  ];
}
