import fs from 'node:fs';
import { compile } from '../dist/node/src/compiler/index.js';
import { chosenHosts, installedHost } from '../tests/support/hosts.mjs';
import { freePort, start } from '../tests/support/process.mjs';
import { functionComponent, glimmerComponent, template } from './inputs.mjs';
import { ratio } from './measure.mjs';

const NAMES = Array.from({ length: 1000 }, (_, index) => `Orders${index}`);
const countCompiled = (output) => output.split(': compiling ').length - 1;
const count = (what, found, wanted) => ({
  what,
  result: `${found} files`,
  target: `${wanted} files`,
  holds: found === wanted,
});

const SOURCES = {
  hbs: ['hbs', (name) => compile(template(name), { filename: 'a.tsx' }).code],
  templates: ['tsx', template],
  gjs: ['gjs', glimmerComponent],
  functions: ['tsx', functionComponent],
};

function writeComponents(host, kind) {
  const [extension, sourceOf] = SOURCES[kind];
  host.remove('app/components');
  for (const name of NAMES) host.write({ [`app/components/${name.toLowerCase()}.${extension}`]: sourceOf(name) });
  host.writeApp({ 'app/templates/application.hbs': NAMES.map((name) => `<${name} />`).join('\n') });
}

/** Every cache of a build lives in the temporary folder. */
function emptyCaches(host) {
  host.remove('tmp', 'dist', 'node_modules/.vite', 'node_modules/.cache', 'node_modules/.embroider');
  fs.mkdirSync(host.path('tmp/caches'), { recursive: true });
  return { TMPDIR: host.path('tmp/caches'), CI: '' };
}

async function coldBuilds(name, host) {
  const seconds = { gjs: [], functions: [], hbs: [], templates: [] };
  for (let round = 0; round < Number(process.env.ROUNDS ?? 3); round++) {
    for (const kind of Object.keys(seconds)) {
      writeComponents(host, kind);
      const env = emptyCaches(host);
      const begun = performance.now();
      await host.run(host.buildCommand, env);
      seconds[kind].push((performance.now() - begun) / 1000);
    }
  }
  return [
    ratio(`cold ${name} build of 1,000 templates / the same in .hbs`, seconds.templates, seconds.hbs, 1.15, 's'),
    ratio(`cold ${name} build of 1,000 functions / the same in .gjs`, seconds.functions, seconds.gjs, 1.15, 's'),
  ];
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
  const rows = [];
  for (const name of chosenHosts) {
    const host = await installedHost(name);
    const isVite = host.has('vite.config.mjs');
    rows.push(...(await coldBuilds(isVite ? 'Vite' : 'classic', host)), ...(isVite ? [] : await rebuilds(host)));
  }
  return rows;
}
