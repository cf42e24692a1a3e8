import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../compiler/names';
import { fileFilter, type UserOptions, VITE_PLUGIN_MARK } from '../project/options';
import { App } from './app';
import { joinEsbuildScan, joinRolldownScan } from './dependency-scan';
import { hasCompatLayer, withJsx } from './embroider';
import { compilingHooks } from './hooks';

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
          config.resolve = { ...config.resolve, extensions: withJsx(config.resolve?.extensions) };
        },
      },
      configResolved({ root, plugins }) {
        app = new App(root, options, !hasCompatLayer(plugins));
      },
      configureServer(server) {
        const reload = (file: string) => {
          if (!app.affectsPlacement(file)) return;
          // Any of the app's modules may now resolve or compile differently, but its dependencies do not.
          for (const [id, module] of server.moduleGraph.idToModuleMap) {
            if (!id.includes('/node_modules/')) server.moduleGraph.invalidateModule(module);
          }
          server.ws.send({ type: 'full-reload' });
        };
        server.watcher.on('add', reload).on('unlink', reload);
      },
    },
    // After `ember()`, which replaces the scan's extensions.
    {
      name: `${PACKAGE}:scan`,
      config: {
        order: 'post',
        handler(config) {
          // Before Vite 7, this hook has no context at all.
          if (this?.meta.rolldownVersion) joinRolldownScan(config, hooks);
          else joinEsbuildScan(config, () => app);
        },
      },
    },
  ];
}
