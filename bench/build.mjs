import fs from 'node:fs';
import { compile } from '../dist/node/src/compiler/index.js';
import { installedHost } from '../tests/support/hosts.mjs';
import { freePort, start } from '../tests/support/process.mjs';
import { template } from './inputs.mjs';
import { ratio } from './measure.mjs';

const NAMES = Array.from({ length: 1000 }, (_, index) => `Orders${index}`);
const countCompiled = (output) => output.split(': compiling ').length - 1;
const count = (what, found, wanted) => ({
  what,
  result: `${found} files`,
  target: `${wanted} files`,
  holds: found === wanted,
});

function writeComponents(host, extension) {
  host.remove('app/components');
  for (const name of NAMES) {
    const code = extension === 'tsx' ? template(name) : compile(template(name), { filename: 'a.tsx' }).code;
    host.write({ [`app/components/${name.toLowerCase()}.${extension}`]: code });
  }
  host.writeApp({ 'app/templates/application.hbs': NAMES.map((name) => `<${name} />`).join('\n') });
}

/** Every cache of a build lives in the temporary folder. */
function emptyCaches(host) {
  host.remove('tmp', 'dist', 'node_modules/.vite', 'node_modules/.cache', 'node_modules/.embroider');
  fs.mkdirSync(host.path('tmp/caches'), { recursive: true });
  return { TMPDIR: host.path('tmp/caches'), CI: '' };
}

async function coldBuilds(name, host) {
  const seconds = { hbs: [], tsx: [] };
  for (let round = 0; round < 3; round++) {
    for (const extension of ['hbs', 'tsx']) {
      writeComponents(host, extension);
      const env = emptyCaches(host);
      const begun = performance.now();
      await host.run(host.buildCommand, env);
      seconds[extension].push((performance.now() - begun) / 1000);
    }
  }
  return ratio(`cold ${name} build of 1,000 components / the same in .hbs`, seconds.tsx, seconds.hbs, 1.15, 's');
}

async function rebuilds(host) {
  const env = { TMPDIR: host.path('tmp/caches'), CI: '', JSX_TEMPLATES_LOG: '1' };
  const server = start(`ember serve --host 127.0.0.1 --port ${await freePort()}`, host.folder, env);
  try {
    await server.prints(/Build successful[^]*Serving on/);
    const warm = server.output;
    host.write({ 'app/components/orders0.tsx': template('Edited') });
    await server.prints(/Build successful/, warm.length);
    return [
      count('compiled by a warm build', countCompiled(warm), 0),
      count('compiled after one edit', countCompiled(server.output.slice(warm.length)), 1),
    ];
  } finally {
    await server.stop();
  }
}

export default async function () {
  const classic = await installedHost('classic');
  return [
    await coldBuilds('classic', classic),
    ...(await rebuilds(classic)),
    await coldBuilds('Vite', await installedHost('vite-js')),
  ];
}
