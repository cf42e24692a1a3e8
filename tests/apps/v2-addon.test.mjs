// A v2 addon is written in .tsx, packed, and used by apps that know nothing of JSX.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { showsText, withSite } from '../support/browser.mjs';
import { devServer } from '../support/dev-server.mjs';
import { IN_MATRIX, newHost, NPM_INSTALL, PACKAGE, tarball } from '../support/hosts.mjs';

const APP = {
  'app/templates/application.hbs': '<p id="hbs"><KitBadge @count={{2}} /> <KitCounter @start={{1}} /></p><Typed />',
};
const typed = (count) => `import { KitBadge } from 'kit';
import KitCounter from 'kit/components/kit-counter';
<template><p id="typed"><KitBadge @count={{${count}}} /> <KitCounter @start={{${count}}} /></p></template>`;

const showing =
  ({ page, errors }) =>
  (selector, text) =>
    showsText(page, selector, text).catch((error) => Promise.reject(errors[0] ?? error));

async function appWith(name, addon, files) {
  const host = await newHost(name);
  host.remove('node_modules/kit');
  await host.run(`${NPM_INSTALL} --save-dev "${addon}"`);
  host.writeApp({ ...APP, ...files });
  return host;
}

/** `open` builds or serves the app, and hands its page to a check. */
async function checkApp(t, host, open) {
  await t.test('it renders from .hbs and from template tags, with no JSX set-up', (t) =>
    open(t, async (site) => {
      const shows = showing(site);
      await site.page.goto(site.url);
      await shows('#hbs', '3 badges plain 1 dial');
      await site.page.click('#typed button');
      await shows('#typed', 'badge plain 2 dial');
      assert.deepEqual(site.errors, []);
    }),
  );

  await t.test('the app’s context reaches it, even if it has a copy of the run time', async (t) => {
    host.editManifest((devDependencies) => (devDependencies[PACKAGE] = '*'));
    await host.run(PACKAGE);
    // npm does this when the app and the addon ask for different versions.
    const copy = host.path(`node_modules/kit/node_modules/${PACKAGE}`);
    fs.cpSync(host.path(`node_modules/${PACKAGE}`), copy, { recursive: true });
    t.after(() => host.remove('node_modules/kit'));
    host.remove('node_modules/.vite', 'node_modules/.embroider');
    host.writeApp({
      'app/templates/application.jsx': `import { Theme } from 'kit';
        import KitCounter from 'kit/components/kit-counter';
        export default () => <main><Theme value="dark"><KitCounter start={1} /></Theme></main>;`,
    });
    await open(t, async (site) => {
      await site.page.goto(site.url);
      await showing(site)('main', 'dark 1 dial');
    });
  });
}

test('a v2 addon', async (t) => {
  const addon = await newHost('v2-addon');
  await addon.run(`${NPM_INSTALL} --save-dev "${await tarball()}" && npx ${PACKAGE}`);
  // The blueprint's command for declarations fails with any addon, since npx passes the `--` on.
  addon.edit('rollup.config.mjs', (text) => text.replace('ember-tsc -- ', 'ember-tsc '));
  addon.remove('demo-app/templates/application.gts', 'declarations');
  fs.cpSync(new URL('../fixtures/v2-addon', import.meta.url), addon.folder, { recursive: true });
  await addon.run('npm pack');
  const packed = addon.path('kit-0.0.0.tgz');

  await t.test('publishes an entry point, a re-export and declarations for each component', () => {
    for (const name of ['kit-badge', 'kit-counter', 'kit-dial']) {
      assert.ok(addon.has(`dist/components/${name}.js`) && addon.has(`declarations/components/${name}.d.ts`), name);
      assert.ok(JSON.parse(addon.read('package.json'))['ember-addon']['app-js'][`./components/${name}.js`], name);
    }
    const code = addon.read('dist/components/kit-badge.js');
    assert.match(code, /precompileTemplate\(/);
    assert.doesNotMatch(code, /createTemplateFactory/);
    assert.match(JSON.parse(addon.read('dist/components/kit-badge.js.map')).sources.join(), /kit-badge\.tsx$/);
  });

  await t.test('passes its own linters', IN_MATRIX, () => addon.run('eslint . && ember-tsc --noEmit'));

  await t.test('runs its demo and its tests', IN_MATRIX, async (t) => {
    const site = await devServer(t, addon);
    await site.page.goto(site.url);
    await showing(site)('main', 'plain 1 dial');
    await site.page.route('**/testem.js', (route) => route.fulfill({ body: '', contentType: 'text/javascript' }));
    await site.page.goto(`${site.url}/tests/index.html`);
    await site.page.locator('#qunit-tests > .pass', { hasText: 'it counts' }).waitFor();
  });

  await t.test('in a Vite app', async (t) => {
    const host = await appWith('vite', packed, { 'app/components/typed.gts': typed(1) });
    await t.test('its arguments are checked', async () => {
      host.write({ 'app/components/wrong.gts': typed('"1"') });
      const { output } = await host.attempt('ember-tsc --noEmit');
      assert.deepEqual(output.match(/^\S+(?=\(\d+,\d+\): error)/gm), Array(2).fill('app/components/wrong.gts'));
    });
    await checkApp(t, host, async (t, check) => check(await devServer(t, host)));
  });

  await t.test('in a classic app', async (t) => {
    const host = await appWith('second-classic', packed, { 'app/components/typed.gjs': typed(1) });
    await checkApp(t, host, (_, check) => host.run('ember build').then(() => withSite(host.path('dist'), check)));
  });
});
