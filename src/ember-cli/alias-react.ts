// `aliasReact` in a classic build, which has two worlds of modules: webpack's, and those of Ember's loader.
import { PACKAGE } from '../compiler/shared/names';
import { aliasOf } from '../project/react-alias';

/** Defines React's modules in Ember's loader. */
export const REACT_MODULES_FILE = `vendor/${PACKAGE}/react-modules.js`;

interface AppOptions {
  autoImport?: { webpack?: { externals?: unknown } };
}

/** Webpack must take our run time from Ember's loader, since a copy of its own would know of no component. */
function fromLoader({ request = '' }: { request?: string }, done: (error?: Error, external?: string) => void): void {
  const alias = aliasOf(request);
  done(undefined, alias && `commonjs ${alias}`);
}

export function aliasReactInPackages(options: AppOptions): void {
  const webpack = ((options.autoImport ??= {}).webpack ??= {});
  const externals = [webpack.externals ?? []].flat();
  if (!externals.includes(fromLoader)) webpack.externals = [fromLoader, ...externals];
}
