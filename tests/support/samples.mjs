// Reads tests/samples/. CONTRIBUTING.md describes the format.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/setup.mjs';

const folder = path.join(root, 'tests/samples');

/** `header` is JavaScript, so that props can be anything. The page evaluates it again. */
export function sample(name, files, header = '{}') {
  const entry = Object.keys(files).find((file) => new RegExp(`^components/${name}\\.[jt]sx$`).test(file));
  return { name, files, entry, header, props: {}, steps: [], ...new Function('log', `return ${header}`)(() => {}) };
}

export function read(group, item, location = path.join(folder, group, item)) {
  const text = (file) => fs.readFileSync(path.join(location, file), 'utf8');
  const files = path.extname(item)
    ? { [`components/${item}`]: text('') }
    : Object.fromEntries(
        fs
          .readdirSync(location, { recursive: true })
          .filter(path.extname)
          .map((file) => [file.replaceAll('\\', '/'), text(file)]),
      );
  const header = Object.values(files)
    .map((source) => /^\/\* sample ([^]*?)\*\//.exec(source)?.[1])
    .find(Boolean);
  return { group, ...sample(path.parse(item).name, files, header?.trim()) };
}

export const samples = fs
  .readdirSync(folder)
  .flatMap((group) => fs.readdirSync(path.join(folder, group)).map((item) => read(group, item)));

/** Every .jsx and .tsx file of the samples. */
export const sources = samples.flatMap(({ files }) =>
  Object.entries(files)
    .filter(([file]) => /\.[jt]sx$/.test(file))
    .map(([file, source]) => ({ filename: `app/${file}`, source })),
);
