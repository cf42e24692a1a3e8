// Installs what is missing, then checks everything.
import { bin, ensureChromium, ensureDependencies, run } from './setup.mjs';

ensureDependencies();
await ensureChromium();

const node = (...args) => run(process.execPath, args);
node(bin('eslint/bin/eslint.js'), '.');
node(bin('prettier/bin/prettier.cjs'), '--check', '.');
for (const project of ['tsconfig.json', 'tsconfig.addon.json', 'tests/dummy'])
  node(bin('typescript/bin/tsc'), '--noEmit', '--project', project);

const { runTests, testsIn } = await import('./test-run.mjs');
const { tarball } = await import('../tests/support/hosts.mjs');
const packed = { JSX_TEST_TARBALL: await tarball() };

// Two lanes, which share no app.
const usesVite = (file) => /vite|typescript|packaging|v2-addon/.test(file);
const apps = testsIn('tests/apps');
const lane = async (files, HOSTS) => {
  for (const file of files) await runTests([file], { ...packed, HOSTS });
};
const inBoth = apps.filter((file) => /samples|layouts|react-packages/.test(file));
await Promise.all([
  lane(
    [...testsIn('tests/compiler'), ...testsIn('tests/project'), ...apps.filter((file) => !usesVite(file))],
    'classic',
  ),
  lane([...apps.filter(usesVite), ...inBoth], 'vite-js'),
]);
console.log(process.exitCode ? 'Some tests failed.' : 'All checks passed.');
