/** loader.js, which holds the modules of a classic build. */
declare const requirejs: { (name: string): object; entries: Record<string, unknown> };

/** The helpers and modifiers that the addon adds to every app, such as `eq`, for an app of another name. */
export function appHelpers(prefix: string): Record<string, object> {
  const names = Object.keys(requirejs.entries).filter((name) => /^dummy\/(helpers|modifiers)\//.test(name));
  return Object.fromEntries(names.map((name) => [name.replace('dummy', prefix), requirejs(name)]));
}
