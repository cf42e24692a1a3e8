import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, withSite } from '../support/browser.mjs';
import { IN_MATRIX, installedHost, PACKAGE } from '../support/hosts.mjs';
import { checkLiveEdits, LIVE_APP, matchesSoon } from '../support/live-edits.mjs';
import { freePort, start } from '../support/process.mjs';
import { whereItThrows } from '../support/source-maps.mjs';
import { checkSlips, checkTestPage, checkWholeApp, writeWholeApp } from '../support/whole-app.mjs';

const LOG = { JSX_TEMPLATES_LOG: '1', CI: '' };
const compiled = (output) => [...output.matchAll(/: compiling (.*)/g)].map(([, file]) => file);

test('ember build', async (t) => {
  const host = await installedHost('classic');
  await writeWholeApp(host);
  await t.test('shows a refusal with its place and its remedy', async () => {
    const { status, output } = await host.attempt('ember build');
    assert.notEqual(status, 0);
    assert.match(
      output,
      /app\/react\/chart\.tsx:2:23: React's `ViewTransition` is not supported[^]*> 2 \|[^]*Instead: Call `document/,
    );
  });

  const options = `'${PACKAGE}': { exclude: ['app/react/**'] }, autoImport: {}, babel: { sourceMaps: 'inline', plugins: [require.resolve('ember-auto-import/babel-plugin')] },`;
  host.edit('ember-cli-build.js', (text) => text.replace(/EmberApp\(defaults, \{/, `$& ${options}\n`));
  await host.run('ember build', LOG);
  await withSite(host.path('dist'), async (site) => {
    await checkWholeApp(t, site);
    await t.test('a mistyped name in a route is warned of', () => checkSlips(site));
    await t.test('tests in .jsx and .tsx run', () => checkTestPage(site));
    await t.test('an error points at its line', async () => assert.equal(await whereItThrows(site), 'throws.tsx:3'));
  });
  await t.test('a warm build compiles nothing', async () =>
    assert.deepEqual(compiled(await host.run('ember build', LOG)), []),
  );
  await t.test('in production', IN_MATRIX, async (t) => {
    // The latest webpack's minifier renames a marker that ember-auto-import has yet to replace.
    const unminified = 'autoImport: { webpack: { optimization: { minimize: false } } }';
    host.edit('ember-cli-build.js', (text) => text.replace('autoImport: {}', unminified));
    await host.run('ember build --environment production');
    await withSite(host.path('dist'), (site) => checkWholeApp(t, site));
  });
});

test('ember serve', IN_MATRIX, async (t) => {
  const host = await installedHost('classic');
  host.writeApp({ ...LIVE_APP, 'app/components/bystander.jsx': '<p />' });
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = start(`ember serve --host 127.0.0.1 --port ${port} --no-live-reload`, host.folder, LOG);
  const { page, close } = await openPage();
  t.after(() => Promise.all([server.stop(), close()]));
  // Turns the browser's cache off: Ember CLI answers "not modified" for two builds within one second.
  await page.route('**', (route) => route.continue());
  await server.prints(/Build successful/);
  const textOf = (selector) => async () => (await page.goto(url), page.textContent(selector, { timeout: 1000 }));
  const shows = (text) => matchesSoon(textOf('#live'), new RegExp(`^${text}$`));

  await t.test('one edit compiles one file', async () => {
    const [from, word] = [server.output.length, `unseen${Date.now()}`];
    host.write({ 'app/components/live.jsx': `<>${word}</>` });
    await shows(word);
    assert.deepEqual(compiled(server.output.slice(from)), ['app/components/live.jsx']);
    host.write(LIVE_APP);
  });
  await checkLiveEdits(t, host, { shows, reports: (pattern) => matchesSoon(textOf('body'), pattern) });
});
