// What this plugin knows about Embroider's insides. None of it is public API, and all of it is tested.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../project/disk';
import { JSX_EXTENSIONS } from '../project/placement';
import { podFolderOf } from '../project/pod-routes';

/** What `ember()` sets `resolve.extensions` to, when the app leaves it unset. */
const DEFAULT_EXTENSIONS = ['.mjs', '.gjs', '.js', '.mts', '.gts', '.ts', '.hbs', '.hbs.js', '.json'];

/** As in Vite's own list, `./card` is card.tsx and not the card.json beside it. */
export function withJsx(extensions = DEFAULT_EXTENSIONS): string[] {
  const end = extensions.includes('.json') ? extensions.indexOf('.json') : extensions.length;
  return [...new Set([...extensions.slice(0, end), ...JSX_EXTENSIONS, ...extensions.slice(end)])];
}

/** Whether a module is the one in which Embroider lists the app's files for the resolver. */
export const isModuleList = (id: string | undefined): id is string => !!id?.includes('-embroider-entrypoint.js');

/** Whether the app has the layer that gives it v1 addons, and this one's helpers by name. */
export function hasCompatLayer(plugins: readonly { name: string }[]): boolean {
  return plugins.some(({ name }) => name === 'embroider-builder');
}

/** The component that a template invokes by name, from the import that Embroider writes for it. */
export function invokedComponent(specifier: string): string | undefined {
  return /^@embroider\/virtual\/(?:components|ambiguous)\/([^@]+)$/.exec(specifier)?.[1];
}

/** What a module asks Ember for by name, from the imports that Embroider writes: `helpers/format-date`. */
export function namesAskedFor(code: string): string[] {
  const imports = code.matchAll(
    /^import .*['"]@embroider\/virtual\/((?:components|helpers|modifiers|ambiguous)\/[^'"]+)['"]/gm,
  );
  return [...new Set([...imports].map(([, name]) => name!))];
}

export const virtualModuleOf = (name: string): string => `@embroider/virtual/${name}`;

/** Reads `podModulePrefix` from what the prebuild leaves, once that is there. */
export function podFolderReader(root: string): () => string | undefined {
  const file = path.join(root, 'node_modules/.embroider/resolver.json');
  let config: object | undefined;
  return () => {
    if (!config && isFile(file)) config = JSON.parse(fs.readFileSync(file, 'utf8')) as object;
    return config && podFolderOf(config);
  };
}

/** Whether Embroider is resolving a request a second time, from a place that it has chosen. */
export function isEmbroidersRequest(importer: string | undefined, custom: unknown): boolean {
  const { embroider } = (custom ?? {}) as { embroider?: { enableCustomResolver?: boolean } };
  return embroider?.enableCustomResolver === false || !!importer?.includes('embroider-vite-jump');
}
