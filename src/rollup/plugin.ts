// The build of a v2 addon. The plugins of @embroider/addon-dev do the rest, but they know nothing of .jsx and .tsx.
import path from 'node:path';
import type { Plugin, SourceMapInput } from 'rollup';
import type { RollupOptions } from '../../types/options';
import { PACKAGE } from '../compiler/shared/names';
import { filesIn } from '../project/disk';
import { runBabelPlugin } from '../project/host-babel';
import { checkOptions, globFilter } from '../project/options';
import { manifestIn } from '../project/packages';
import { withoutExtension } from '../project/placement';
import { aliasOf } from '../project/react-alias';
import { App } from '../project/app';
import { reporting } from '../project/reporting';
import { findImported } from './find-imported';

/** Compiles a v2 addon's .jsx and .tsx files. */
export function jsxTemplates(options: RollupOptions = {}): Plugin {
  checkOptions(options, ['srcDir', 'publicEntrypoints']);
  const { srcDir = 'src', publicEntrypoints = '**/*.js', aliasReact } = options;
  const isPublic = globFilter('publicEntrypoints', publicEntrypoints);
  // The Ember of the apps that will use the addon is not known, and neither are their helpers.
  const app = new App(process.cwd(), options, {
    folder: srcDir,
    standalone: true,
    emberVersion: undefined,
    isPublished: true,
  });
  let plugins: Plugin[];

  return {
    name: PACKAGE,

    buildStart(input) {
      plugins = input.plugins;
      const { dependencies, peerDependencies } = manifestIn(app.root) ?? {};
      if (!(PACKAGE in { ...dependencies, ...peerDependencies }))
        this.error(`Compiled components import ${PACKAGE}. Add it to "dependencies" in package.json.`);

      this.addWatchFile(app.folder);
      for (const name of filesIn(app.folder)) {
        const id = app.sourceOf(path.join(app.folder, name));
        if (!id) continue;
        const { home = withoutExtension(name), classFile } = reporting(app, () => app.place(id));
        // A paired class is an entry point already, and imports its template.
        if (!classFile && isPublic(`${home}.js`)) this.emitFile({ type: 'chunk', id, fileName: `${home}.js` });
      }
    },

    resolveId: {
      order: 'pre',
      handler(specifier, importer) {
        const alias = aliasReact && aliasOf(specifier);
        if (alias) return { id: alias, external: true };
        if (!importer || !specifier.startsWith('.')) return null;
        const [bare, query] = specifier.split('?') as [string, string?];
        const file = findImported(bare, importer);
        const id = file && (query ? `${file}?${query}` : file);
        // What is not ours is left to the other plugins.
        if (!id || !app.sourceOf(id)) return null;
        // Without its extension, a paired template stands for its class.
        const classFile = !query && reporting(app, () => app.place(file)).classFile;
        return classFile ? path.join(app.folder, classFile) : id;
      },
    },

    load: {
      order: 'pre',
      async handler(id) {
        const file = app.sourceOf(id);
        if (!file) return null;
        this.addWatchFile(file);
        const compiled = await reporting(app, () => app.compile(id, file));
        const { code, map } = (await runBabelPlugin(compiled, file, plugins, this)) ?? compiled;
        return { code, map: map as SourceMapInput };
      },
    },

    transform: {
      order: 'pre',
      handler(source, id) {
        const code = /\.[jt]s$/.test(id) ? reporting(app, () => app.pair(source, id)) : undefined;
        return code === undefined ? null : { code, map: null };
      },
    },

    // Rollup would otherwise keep a class as it was before its template came or went.
    shouldTransformCachedModule: ({ id }) => (/\.[jt]s$/.test(id) && id.startsWith(app.folder)) || null,
  };
}
