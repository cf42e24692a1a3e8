// Renders the samples on older Embers, and runs the slowest tests: `npm run matrix`, or `npm run matrix -- classic-3.28`.
import { ensureChromium, ensureDependencies } from './setup.mjs';

ensureDependencies();
await ensureChromium();
const { runTests } = await import('./test-run.mjs');
const { tarball } = await import('../tests/support/hosts.mjs');

const SAMPLES = 'tests/apps/samples.test.mjs';
const PACKAGES = 'tests/apps/react-packages.test.mjs';
const MATRIX = {
  'classic-3.16': [SAMPLES],
  'classic-3.20': [SAMPLES],
  'classic-3.24': [SAMPLES],
  'classic-3.28': [SAMPLES],
  'classic-4.12': [SAMPLES],
  'classic-5.12': [SAMPLES, 'tests/apps/fastboot.matrix.mjs'],
  'classic-6.4': [SAMPLES],
  'vite-6.8': [SAMPLES, 'tests/apps/vite.test.mjs', PACKAGES],
  classic: [PACKAGES],
  'vite-js': [PACKAGES, 'tests/apps/packaging.test.mjs'],
};

const results = {};
for (const host of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MATRIX)) {
  if (!MATRIX[host]) throw new Error(`Choose from ${Object.keys(MATRIX).join(', ')}.`);
  results[host] = (await runTests(MATRIX[host], {
    HOSTS: host,
    JSX_TEST_MATRIX: '1',
    JSX_TEST_TARBALL: await tarball(),
  }))
    ? 'passed'
    : 'FAILED';
}
console.table(results);
