import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import { installedHost, PACKAGE } from '../tests/support/hosts.mjs';
import { template } from './inputs.mjs';

const ENTRIES = ['', '/runtime', '/show', '/react', '/jsx-runtime', '/module-runtime'];

function row(what, code, target) {
  const size = gzipSync(code).length / 1000;
  return { what, result: `${size.toFixed(2)} kB`, ...(target && { target: `${target} kB`, holds: size <= target }) };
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

const COUNTER = `import { useState } from '${PACKAGE}/hooks';
export default function Orders() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}`;

/** It keeps every export of every entry alive. */
const EVERYTHING = `${ENTRIES.map((entry, index) => `import * as e${index} from '${PACKAGE}${entry}';`).join('\n')}
globalThis.kept = [${ENTRIES.map((_, index) => `e${index}`)}];`;

export default async function () {
  const host = await installedHost('vite-js');
  host.write({ 'measuring.config.mjs': MEASURING_CONFIG });
  const shippedWith = async (component, files) => {
    host.writeApp({ 'app/components/orders.tsx': component, 'app/templates/application.hbs': '<Orders />', ...files });
    await host.run('vite build --config measuring.config.mjs');
    const shipped = host.read('tmp/shipped.js');
    if (!shipped) throw new Error('The build holds none of the run time.');
    // Within a function, its names are shortened as they are in the app's own bundle.
    return (await transform(`(() => {${shipped}\n})()`, { minify: true, treeShaking: false })).code;
  };
  return [
    row('a Vite app with the 40-line template', await shippedWith(template('Orders')), 7),
    row('with a counter', await shippedWith(COUNTER), 20),
    row(
      'with everything',
      await shippedWith(`import '../utils/all';\n${COUNTER}`, { 'app/utils/all.js': EVERYTHING }),
      32,
    ),
  ];
}
