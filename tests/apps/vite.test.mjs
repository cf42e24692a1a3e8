import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { showsText, withSite } from '../support/browser.mjs';
import { chosenHosts, IN_MATRIX, installedHost, NPM_INSTALL, PACKAGE } from '../support/hosts.mjs';
import { checkLiveEdits, LIVE_APP, matchesSoon } from '../support/live-edits.mjs';
import { devServer } from '../support/dev-server.mjs';
import { whereItThrows } from '../support/source-maps.mjs';
import { checkSlips, checkTestPage, checkWholeApp, writeWholeApp } from '../support/whole-app.mjs';

const HOST = chosenHosts.at(-1);

test('a JavaScript app with Vite', async (t) => {
  const host = await installedHost(HOST, 'ember-cli-htmlbars');
  await t.test('the set-up changes nothing the second time, and passes the linters', async () => {
    const diff = await host.run('git diff');
    await host.run(`ember generate ${PACKAGE}`);
    assert.equal(await host.run('git diff'), diff);
    await host.run('ember generate jsx-component linted --class --no-lint-fix');
    host.write({
      'app/components/decorated.jsx': `import { tracked } from '@glimmer/tracking';\n\nexport class A {\n  @tracked a = 1;\n}\n`,
    });
    await host.run('npm run lint:js && npm run lint:format');
    host.write({ 'app/components/decorated.jsx': 'const unused = <p />;\n' });
    assert.match((await host.attempt('npm run lint:js')).output, /decorated\.jsx\n.*'unused' is assigned/);
    host.remove('app/components/decorated.jsx');
  });

  await writeWholeApp(host);
  host.write({
    'app/utils/space.jsx': 'export default () => <> </>;',
    'app/utils/space.json': '{}',
    'app/templates/index.jsx': `import Flat from '../components/flat.jsx';\nimport Paired from '../components/paired.jsx';\nimport Space from '../utils/space';\n<i><Flat /><Space /><Paired /></i>;`,
  });
  host.edit('vite.config.mjs', (text) => text.replace('jsxTemplates()', `jsxTemplates({ exclude: 'app/react/**' })`));

  await t.test('vite build', async (t) => {
    await host.run('vite build --sourcemap');
    const scripts = fs.readdirSync(host.path('dist/assets')).filter((file) => file.endsWith('.js'));
    const shipped = scripts.map((file) => host.read(`dist/assets/${file}`)).join('');
    assert.match(shipped, /from line 3/);
    assert.equal(
      /Each child in a list|the same key,|A component is changing|no such property/.exec(shipped)?.[0],
      undefined,
    );
    const maps = scripts.map((file) => `dist/assets/${file}.map`).filter(host.has);
    const sources = maps.flatMap((file) => JSON.parse(host.read(file)).sources).join('\n');
    assert.match(sources, /reconciler\/root/);
    assert.equal(/.*(refresh|reconciler\/hot|ember\/inspector).*/.exec(sources)?.[0], undefined);
    await withSite(host.path('dist'), async (site) => {
      await checkWholeApp(t, site);
      assert.equal(await whereItThrows(site), 'throws.tsx:3');
      await showsText(site.page, 'i', 'flat paired');
    });
  });
  await t.test('the dev server', async (t) => {
    const site = await devServer(t, host);
    await checkWholeApp(t, site);
    await t.test('an error points at its line', async () => assert.equal(await whereItThrows(site), 'throws.tsx:3'));
    await t.test('a mistyped name in a route is warned of', () => checkSlips(site));
    await t.test('tests in .jsx and .tsx run', () => checkTestPage(site));
    assert.doesNotMatch(site.server.output, /Failed to (run|scan|resolve)|jsx-dev-runtime|will not be compiled/);
    await t.test('a name that the app lacks is reported at its line', async () => {
      for (const [name, jsx] of Object.entries({
        tag: '<Spiner />',
        call: '<p onClick={() => 1}>{formatDate()}</p>',
        either: '<p>{invoke("spin-er")}</p>',
        scripted: '<p onClick={() => 1}>{invoke("spin-er")}</p>',
      })) {
        host.write({
          [`app/components/${name}.jsx`]: `import { invoke } from '${PACKAGE}'; export default () => (\n  ${jsx}\n);`,
        });
        await site.page.request.get(`${site.url}/app/components/${name}.jsx?import`);
      }
      await matchesSoon(() => site.server.output, /tag\.jsx:2:4: .*`Spiner`[^]*call\.jsx:2:25: .*`formatDate`/);
      await matchesSoon(() => site.server.output, /either\.jsx:2:7: .*"spin-er"[^]*scripted\.jsx:2:32: .*"spin-er"/);
    });
  });
});

test('the dev server reloads by itself', IN_MATRIX, async (t) => {
  const host = await installedHost(HOST);
  host.writeApp(LIVE_APP);
  const { page, url } = await devServer(t, host);
  await page.goto(url);
  await checkLiveEdits(t, host, {
    shows: (text) => showsText(page, '#live', text, 40),
    async reports(pattern) {
      const overlay = (part) => page.textContent(`vite-error-overlay ${part}`, { timeout: 1000 });
      await matchesSoon(() => overlay('.message-body'), pattern);
      assert.equal(await overlay('.stack'), '');
    },
  });
});

test('a .js file that imports React is told what to write, unless React is there', IN_MATRIX, async () => {
  const host = await installedHost(HOST);
  host.remove('node_modules/react');
  host.write({ 'app/utils/use-word.js': `export { useState } from 'react';` });
  host.edit('app/app.js', (text) => `import './utils/use-word';\n${text}`);
  const { output } = await host.attempt('vite build');
  assert.match(output, /use-word\.js imports 'react', .* Import from 'ember-cli-jsx-templates\/hooks' instead/);

  await host.run(`${NPM_INSTALL} --save-dev react@19`);
  await host.run('vite build');
});

test('an app with .tsx files and no plugin is warned', IN_MATRIX, async () => {
  const host = await installedHost(HOST);
  await host.run('git checkout vite.config.mjs');
  host.write({ 'app/components/lost.tsx': '<p />' });
  const { output } = await host.attempt('vite build');
  assert.match(output, /app\/components\/lost\.tsx will not be compiled as a template: vite\.config\.mjs lacks/);
});
