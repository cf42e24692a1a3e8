import type { Script } from '../types';
import { guardLoop } from './guard-loop';
import { PACKAGES } from './packages';

/** The folder in which stack traces and the browser's debugger show the reader's files. */
export const FOLDER = 'playground:///';

const withoutExtension = (name: string) => name.replace(/\.[jt]sx?$/, '');

/** Runs the scripts, and returns their exports by module name. */
export function evaluate(scripts: Script[]): Record<string, object> {
  const started = new Map<Script, object>();

  function find(specifier: string, importer: Script): object {
    if (PACKAGES.has(specifier)) return { ...PACKAGES.get(specifier), __esModule: true };
    const path = withoutExtension(new URL(specifier, FOLDER + importer.name).pathname.slice(1));
    const script = specifier.startsWith('.') && scripts.find(({ name }) => withoutExtension(name) === path);
    if (!script)
      throw new Error(`The playground has no module '${specifier}'. You can import these files, Ember and the addon.`);
    return exportsOf(script);
  }

  function exportsOf(script: Script): object {
    if (!started.has(script)) {
      started.set(script, {});
      const wrapped = `(function (require, exports, __guardLoop) {\n${script.code}\n})\n//# sourceURL=${FOLDER}${script.name}`;
      window.eval(wrapped)((specifier: string) => find(specifier, script), started.get(script), guardLoop);
    }
    return started.get(script)!;
  }

  return Object.fromEntries(
    scripts.map((script) => [`playground/${withoutExtension(script.name)}`, exportsOf(script)]),
  );
}
