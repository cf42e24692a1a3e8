// Hooks and context work only if everyone has the same run time. So each import of it is resolved as the app's own.
import path from 'node:path';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin, Rollup } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../compiler/shared/names';
import { toPosix } from '../project/options';
import { aliasOf, REACT_MODULE } from '../project/react-alias';
import { isEmbroidersRequest } from './embroider';

const OWN_MODULE = new RegExp(`^${PACKAGE}(/[\\w-]+)?$`);

const OWN_FILE = new RegExp(`^(.*/${PACKAGE}/dist/addon)/`);
const ENV = '@glimmer/env';

/** With no compat layer, no build step replaces `DEBUG`, and Ember's own module always says false. */
function developmentFlag(importer: string | undefined): string | undefined {
  const folder = importer && process.env['NODE_ENV'] !== 'production' && OWN_FILE.exec(toPosix(importer))?.[1];
  return folder ? `${folder}/-private/development.js` : undefined;
}

export function sharedRunTime(aliasReact: boolean): Plugin {
  // The name is part of the key of Vite's cache of dependencies.
  const name = `${PACKAGE}:${aliasReact ? 'alias-react' : 'run-time'}`;
  const filter = new RegExp([OWN_MODULE.source, `^${ENV}$`, ...(aliasReact ? [REACT_MODULE.source] : [])].join('|'));
  let root: string;
  let manifest: string;

  const targetOf = (specifier: string, importer: string | undefined, custom: unknown) => {
    if (specifier === ENV) return developmentFlag(importer);
    if (!OWN_MODULE.test(specifier)) return aliasReact ? aliasOf(specifier) : undefined;
    return importer === manifest || isEmbroidersRequest(importer, custom) ? undefined : specifier;
  };

  const resolveId: Plugin['resolveId'] = {
    order: 'pre',
    filter: { id: filter },
    handler(specifier, importer, options) {
      // The scan has a copy of this hook, and comes here only with what Embroider has made of its answer.
      if ((options as { scan?: boolean }).scan) return null;
      const target = targetOf(specifier, importer, options.custom);
      return target ? this.resolve(target, manifest, { ...options, skipSelf: true }) : null;
    },
  };

  const forEsbuild: EsbuildPlugin = {
    name,
    setup(build) {
      build.onResolve({ filter }, async ({ path: specifier, importer, kind, pluginData }) => {
        const target = targetOf(specifier, importer, pluginData);
        const result = target && (await build.resolve(target, { importer: manifest, resolveDir: root, kind }));
        return result && !result.errors.length ? result : undefined;
      });
    },
  };

  return {
    name,
    resolveId,
    config: {
      order: 'post',
      handler(config) {
        const optimizer = (config.optimizeDeps ??= {});
        if (this?.meta.rolldownVersion) {
          const options = (optimizer.rolldownOptions ??= {});
          options.plugins = [{ name, resolveId } as Rollup.Plugin, options.plugins ?? []].flat();
        } else {
          const options = (optimizer.esbuildOptions ??= {});
          options.plugins = [forEsbuild, ...(options.plugins ?? [])];
        }
      },
    },
    configResolved(config) {
      root = config.root;
      manifest = path.posix.join(root, 'package.json');
    },
  };
}
