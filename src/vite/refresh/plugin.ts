// Hot reloading, in the dev server alone.
import fs from 'node:fs';
import path from 'node:path';
import type { Plugin, ResolvedConfig, Rollup } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../../compiler/shared/names';
import { emberIsAtLeast, MODULES_VERSION } from '../../compiler/shared/options';
import type { App } from '../../project/app';
import { emberVersionOf, relativeTo } from '../../project/disk';
import type { Finish } from '../hooks';
import { bypassModuleList } from './module-list';
import { CALLS_HOOKS, LIBRARY, RUN_TIME } from './names';

/** A script, such as vendor.js, cannot be given an import. */
const IS_MODULE = /^(import|export)\b/m;

/** All that the compiler may import for an edit. Vite reloads the page when it learns of a dependency late. */
const FOR_THE_SCAN = [
  RUN_TIME,
  ...['hooks', 'module-runtime', 'runtime', 'show'].map((entry) => `${PACKAGE}/${entry}`),
  ...['component', 'helper', 'modifier', 'object', 'routing', 'service'].map((name) => `@ember/${name}`),
]
  .map((specifier) => `\nimport '${specifier}';`)
  .join('');

/** Babel loads only in a server that uses it. */
const addRefresh: typeof import('./transform').addRefresh = (...args) =>
  (require('./transform') as typeof import('./transform')).addRefresh(...args);

/** react-refresh has no ES module. */
function libraryAsModule(): string {
  const folder = path.dirname(require.resolve('react-refresh/package.json'));
  const source = fs.readFileSync(path.join(folder, 'cjs/react-refresh-runtime.development.js'), 'utf8');
  return `const exports = {};\n${source.replaceAll('process.env.NODE_ENV', '"development"')}\nexport default exports;\n`;
}

const isHot = ({ command, isProduction, server, root }: ResolvedConfig): boolean =>
  command === 'serve' && !isProduction && server.hmr !== false && emberIsAtLeast(emberVersionOf(root), MODULES_VERSION);

export interface HotReload {
  plugin: Plugin;
  finish: Finish;
  /** The scan needs only to learn of the imports. */
  finishForScan: Finish;
}

export function hotReload(getApp: () => App): HotReload {
  let isOn = false;

  const plugin: Plugin = {
    name: `${PACKAGE}:refresh`,
    apply: 'serve',
    configResolved: (config) => void (isOn = isHot(config)),
    resolveId: {
      order: 'pre',
      filter: { id: new RegExp(`^${LIBRARY}$`) },
      handler: (specifier) => (specifier === LIBRARY ? `\0${LIBRARY}` : null),
    },
    load: {
      filter: { id: new RegExp(`^\0${LIBRARY}$`) },
      handler: (id) => (id === `\0${LIBRARY}` ? libraryAsModule() : null),
    },
    hotUpdate() {
      if (isOn) bypassModuleList(this.environment.moduleGraph, getApp());
    },
    // After the app's Babel, which has removed the types.
    enforce: 'post',
    transform: {
      filter: { id: { include: /\.[cm]?[jt]s(\?|$)/, exclude: [/\/node_modules\//, /^\0/] } },
      async handler(code, id, options) {
        // A component remounts when the hooks within its custom hooks change.
        if (!isOn || options?.ssr || !CALLS_HOOKS.test(code) || !IS_MODULE.test(code)) return null;
        const result = await addRefresh({ code }, { id, role: 'module', hasOnlyHooks: true });
        return { code: result.code, map: result.map as Rollup.SourceMapInput };
      },
    },
  };

  return {
    plugin,
    // A module without a map only hands on the class beside it.
    finish: (module, file, isForServer) =>
      isOn && module.map && !isForServer
        ? addRefresh(module, {
            id: relativeTo(getApp().root, file),
            role: getApp().place(file).role,
            hasOnlyHooks: false,
          })
        : module,
    finishForScan: (module) => (isOn ? { ...module, code: module.code + FOR_THE_SCAN } : module),
  };
}
