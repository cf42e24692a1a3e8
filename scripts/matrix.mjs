// Renders the samples on older Embers, and runs the slowest tests: `npm run matrix`, or `npm run matrix -- classic-3.28`.
import { ensureChromium, ensureDependencies } from './setup.mjs';

ensureDependencies();
await ensureChromium();
const { runTests } = await import('./test-run.mjs');
const { tarball } = await import('../tests/support/hosts.mjs');

const SAMPLES = 'samples.test';
const PACKAGES = 'react-packages.test';
const MATRIX = {
  'classic-3.16': [SAMPLES],
  'classic-3.20': [SAMPLES],
  'classic-3.24': [SAMPLES],
  'classic-3.28': [SAMPLES],
  'classic-4.12': [SAMPLES],
  'classic-5.12': [SAMPLES, 'fastboot.matrix'],
  'classic-6.4': [SAMPLES],
  'vite-6.8': [SAMPLES, 'vite.test', 'vite-hot-reload.test', PACKAGES],
  classic: ['classic.test', 'addon.matrix', 'ecosystem.matrix', PACKAGES],
  'vite-js': ['vite.test', 'packaging.test', 'typescript.test', 'v2-addon.test', PACKAGES],
};

const results = {};
for (const host of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MATRIX)) {
  if (!MATRIX[host]) throw new Error(`Choose from ${Object.keys(MATRIX).join(', ')}.`);
  const files = MATRIX[host].map((name) => `tests/apps/${name}.mjs`);
  results[host] = (await runTests(files, {
    HOSTS: host,
    JSX_TEST_MATRIX: '1',
    JSX_TEST_TARBALL: await tarball(),
  }))
    ? 'passed'
    : 'FAILED';
}
console.table(results);
