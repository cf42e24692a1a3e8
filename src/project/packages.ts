// What package.json files say.
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE } from '../compiler/shared/names';
import { isFile } from './disk';

export interface Manifest {
  name?: string;
  keywords?: string[];
  exports?: Record<string, unknown>;
  'ember-addon'?: { version?: number; 'app-js'?: Record<string, string> };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export function manifestIn(folder: string): Manifest | undefined {
  const file = path.join(folder, 'package.json');
  return isFile(file) ? (JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest) : undefined;
}

/** The root of the package that holds a folder. A package.json that only sets `type` makes no package. */
export function packageAround(folder: string): string | undefined {
  if (Object.keys(manifestIn(folder) ?? {}).some((key) => key !== 'type')) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : packageAround(parent);
}

export function dependsOn(manifest: Manifest | undefined, name = PACKAGE): boolean {
  return name in { ...manifest?.dependencies, ...manifest?.devDependencies, ...manifest?.peerDependencies };
}
