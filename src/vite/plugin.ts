import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../compiler/shared/names';
import { emberVersionOf, relativeTo } from '../project/disk';
import { compileBytes } from '../project/lazy';
import { checkOptions, type UserOptions, VITE_PLUGIN_MARK } from '../project/options';
import { App } from '../project/app';
import { joinEsbuildScan, joinRolldownScan } from './dependency-scan';
import { hasCompatLayer, podFolderReader, withJsx } from './embroider';
import { compilingHooks } from './hooks';
import { keepNames } from './keep-names';
import { missingReact } from './missing-react';
import { hotReload } from './refresh/plugin';
import { sharedRunTime } from './shared-run-time';
import { Workers } from './workers';

/** Compiles an Ember app's .jsx and .tsx files. */
export function jsxTemplates(options?: UserOptions): Plugin[] {
  checkOptions(options);
  let app: App;
  let workers: Workers | undefined;
  let plugins: readonly Plugin[];
  const [getApp, getPlugins] = [() => app, () => plugins];
  const hot = hotReload(getApp);
  return [
    {
      name: PACKAGE,
      ...compilingHooks(getApp, getPlugins, hot.finish, (...args) => (workers?.compile ?? compileBytes)(...args)),
      buildEnd: () => workers?.stop(),
      config: {
        // Embroider's prebuild reads the extensions in its own `config`, to find the app's routes.
        order: 'pre',
        handler(config) {
          process.env[VITE_PLUGIN_MARK] = 'true';
          config.resolve = { ...config.resolve, extensions: withJsx(config.resolve?.extensions) };
        },
      },
      configResolved(config) {
        const { root } = config;
        plugins = config.plugins;
        // The dev server compiles a few files at a time.
        if (config.command === 'build') workers = new Workers();
        const standalone = !hasCompatLayer(plugins);
        const builds = [config, ...Object.values(config.environments ?? {})];
        app = new App(root, options, {
          standalone,
          emberVersion: emberVersionOf(root),
          omitsMaps: config.command === 'build' && !builds.some(({ build }) => build.sourcemap),
          podFolder: podFolderReader(root),
        });
      },
      configureServer(server) {
        const reload = () => {
          // Any of the app's modules may now resolve or compile differently, but its dependencies do not.
          for (const [id, module] of server.moduleGraph.idToModuleMap) {
            if (!id.includes('/node_modules/')) server.moduleGraph.invalidateModule(module);
          }
          server.ws.send({ type: 'full-reload' });
        };
        server.watcher.on('all', (event, file) => {
          if (app.isRouter(file) || (/^(add|unlink)$/.test(event) && app.affectsPlacement(file))) reload();
        });
      },
    },
    // After `ember()`, which replaces the scan's extensions.
    {
      name: `${PACKAGE}:scan`,
      config: {
        order: 'post',
        handler(config) {
          // Before Vite 7, this hook has no context at all.
          if (this?.meta.rolldownVersion)
            joinRolldownScan(config, compilingHooks(getApp, getPlugins, hot.finishForScan));
          else joinEsbuildScan(config, getApp, hot.finishForScan);
        },
      },
    },
    {
      name: `${PACKAGE}:check`,
      transform: {
        order: 'post',
        filter: { id: /\.[jt]sx(\?|$)/ },
        handler(code, id) {
          const file = app.sourceOf(id);
          if (!file || !/^import .*precompileTemplate.* from ['"]@ember\/template-compilation['"]/m.test(code)) return;
          const message = `${relativeTo(app.root, file)}: Babel did not compile this file's templates. Add babel-plugin-ember-template-compilation to the app's Babel config, or to the options of babel() in Vite's config.`;
          throw Object.assign(new Error(message), { stack: message });
        },
      },
    },
    hot.plugin,
    keepNames,
    sharedRunTime(options?.aliasReact ?? false),
    ...(options?.aliasReact ? [] : [missingReact]),
  ];
}
