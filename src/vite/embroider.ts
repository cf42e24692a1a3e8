// What this plugin knows about Embroider's insides. None of it is public API, and all of it is tested.
import { JSX_EXTENSIONS } from '../project/placement';

/** What `ember()` sets `resolve.extensions` to, when the app leaves it unset. */
const DEFAULT_EXTENSIONS = ['.mjs', '.gjs', '.js', '.mts', '.gts', '.ts', '.hbs', '.hbs.js', '.json'];

export const withJsx = (extensions = DEFAULT_EXTENSIONS): string[] => [...new Set([...extensions, ...JSX_EXTENSIONS])];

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
