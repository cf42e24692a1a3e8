import { gzipSync } from 'node:zlib';
import { transformSync } from '@babel/core';
import templateCompilation from 'babel-plugin-ember-template-compilation';
import * as compiler from 'ember-source/ember-template-compiler/index.js';
import fs from 'node:fs';
import { build, transform } from 'esbuild';
import { root } from '../scripts/setup.mjs';
import { installedHost, PACKAGE } from '../tests/support/hosts.mjs';
import { template } from './inputs.mjs';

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

function row(what, code, target) {
  const size = gzipSync(code).length / 1000;
  return { what, result: `${size.toFixed(2)} kB`, ...(target && { target: `${target} kB`, holds: size <= target }) };
}

async function bundled(entries) {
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
  return outputFiles[0].contents;
}

/** The app's own config, and a plugin that saves what is left of this package after tree shaking. */
const MEASURING_CONFIG = `import fs from 'node:fs';
import config from './vite.config.mjs';
const generateBundle = (_, bundle) => {
  const modules = Object.values(bundle).flatMap((chunk) => Object.entries(chunk.modules ?? {}));
  const ours = modules.filter(([id]) => id.includes('/${PACKAGE}/'));
  fs.writeFileSync('tmp/shipped.js', ours.map(([, { code }]) => code).join('\\n'));
};
export default { ...config, plugins: [...config.plugins, { name: 'measure', generateBundle }] };`;

async function shippedWithTemplates() {
  const host = await installedHost('vite-js');
  host.writeApp({ 'app/components/orders.tsx': template('Orders'), 'app/templates/application.hbs': '<Orders />' });
  host.write({ 'measuring.config.mjs': MEASURING_CONFIG });
  await host.run('vite build --config measuring.config.mjs');
  const shipped = fs.readFileSync(host.path('tmp/shipped.js'), 'utf8');
  host.remove('measuring.config.mjs');
  if (!shipped) throw new Error('The build holds none of the run time.');
  return (await transform(shipped, { minify: true })).code;
}

export default async function () {
  const inAddon = (...names) => names.map((name) => `dist/addon/${name}.js`);
  const forTemplates = inAddon('index', 'runtime', 'show');
  const all = [...forTemplates, ...inAddon('react', 'jsx-runtime', 'module-runtime')];
  return [
    row('all run-time code, minified and gzipped', await bundled(all), 13),
    row('all that templates can call', await bundled(forTemplates)),
    row('what a Vite app with the 40-line template ships', await shippedWithTemplates(), 7),
  ];
}
