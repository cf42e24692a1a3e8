import { gzipSync } from 'node:zlib';
import { transformSync } from '@babel/core';
import templateCompilation from 'babel-plugin-ember-template-compilation';
import * as compiler from 'ember-source/ember-template-compiler/index.js';
import fs from 'node:fs';
import { build } from 'esbuild';
import { root } from '../scripts/setup.mjs';

/** An app ships the run time's templates compiled. */
const compileTemplates = {
  name: 'templates',
  setup({ onLoad }) {
    onLoad({ filter: /dist.addon/ }, ({ path: filename }) => {
      const options = { filename: 'a.js', configFile: false, plugins: [[templateCompilation, { compiler }]] };
      return { contents: transformSync(fs.readFileSync(filename, 'utf8'), options).code.replaceAll(root, '') };
    });
  },
};

async function sizeOf(what, entries, target) {
  const imports = entries.map((file, index) => `export * as e${index} from './${file}';`);
  const { outputFiles } = await build({
    stdin: { contents: imports.join('\n'), resolveDir: root },
    external: ['@ember/*', '@glimmer/*'],
    plugins: [compileTemplates],
    conditions: ['module'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length / 1000;
  return { what, result: `${size.toFixed(2)} kB`, target: `${target} kB`, holds: size <= target };
}

export default async function () {
  const inAddon = (...names) => names.map((name) => `dist/addon/${name}.js`);
  const forTemplates = inAddon('index', 'runtime', 'show');
  const all = [...forTemplates, ...inAddon('react', 'jsx-runtime', 'module-runtime')];
  return [
    await sizeOf('all run-time code, minified and gzipped', all, 13),
    await sizeOf('all that templates can call', forTemplates, 7),
  ];
}
