// Installs what is missing, then checks everything.
import { bin, ensureChromium, ensureDependencies } from './setup.mjs';

ensureDependencies();
await ensureChromium();

const { runNode, runTests, testsIn } = await import('./test-run.mjs');
const { tarball } = await import('../tests/support/hosts.mjs');
const packed = { JSX_TEST_TARBALL: await tarball() };

async function checkCode() {
  await runNode([bin('eslint/bin/eslint.js'), '.']);
  await runNode([bin('prettier/bin/prettier.cjs'), '--check', '.']);
  for (const project of ['tsconfig.json', 'tsconfig.addon.json', 'tests/dummy'])
    await runNode([bin('typescript/bin/tsc'), '--noEmit', '--project', project]);
}

// Two lanes, which share no app.
const usesVite = (file) => /vite|typescript|packaging|v2-addon/.test(file);
const quick = [...testsIn('tests/compiler'), ...testsIn('tests/project')];
const apps = testsIn('tests/apps');
const lane = async (files, HOSTS) => {
  for (const file of files) await runTests([file], { ...packed, HOSTS });
};
const inBoth = apps.filter((file) => /samples|layouts|react-packages/.test(file));
await Promise.all([
  checkCode().then(() => lane([...quick, ...apps.filter((file) => !usesVite(file))], 'classic')),
  lane([...apps.filter(usesVite), ...inBoth], 'vite-js'),
]);
console.log(process.exitCode ? 'Some checks failed.' : 'All checks passed.');
