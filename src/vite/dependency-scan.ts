// Vite scans the app for its dependencies with a bundler of its own, which would take our files for React's.
import path from 'node:path';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Rollup, UserConfig } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../compiler/shared/names';
import { runBabelConfig } from '../project/host-babel';
import { type App, TEMPLATE_QUERY } from '../project/app';
import { invokedComponent, withJsx } from './embroider';
import type { CompilingHooks, Finish } from './hooks';

export function joinRolldownScan(config: UserConfig, hooks: CompilingHooks): void {
  const scan = ((config.optimizeDeps ??= {}).rolldownOptions ??= {});
  scan.plugins = [{ name: PACKAGE, ...hooks } as Rollup.Plugin, scan.plugins ?? []].flat();
  scan.resolve = { ...scan.resolve, extensions: withJsx(scan.resolve?.extensions) };
}

/** For Vite before 8. */
export function joinEsbuildScan(config: UserConfig, getApp: () => App, finish: Finish): void {
  const scan = ((config.optimizeDeps ??= {}).esbuildOptions ??= {});
  const plugin: EsbuildPlugin = {
    name: PACKAGE,
    setup(build) {
      build.onResolve({ filter: /^@embroider\/virtual\// }, ({ path: specifier }) => {
        const name = invokedComponent(specifier);
        const file = name && getApp().findRelocated(name);
        return file ? { path: path.normalize(file) } : undefined;
      });
      build.onLoad({ filter: /\.[jt]sx$/ }, async ({ path: file }) => {
        const app = getApp();
        if (!app.sourceOf(file)) return undefined;
        const { code } = await finish(await app.compile(`${file}?${TEMPLATE_QUERY}`, file), file);
        return { contents: (await runBabelConfig({ code }, file, app.root)).code, loader: 'js' };
      });
    },
  };
  scan.plugins = [plugin, ...(scan.plugins ?? [])];
  scan.resolveExtensions = withJsx(scan.resolveExtensions);
}
