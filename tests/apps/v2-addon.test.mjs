// A v2 addon is written in .tsx, packed, and used by apps that know nothing of JSX.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { showsText, withSite } from '../support/browser.mjs';
import { devServer } from '../support/dev-server.mjs';
import { installedHost, newHost, NPM_INSTALL, PACKAGE, tarball } from '../support/hosts.mjs';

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

async function checkApp(site) {
  const shows = showing(site);
  await site.page.goto(site.url);
  await shows('#hbs', '3 badges plain 1 dial');
  await site.page.click('#typed button');
  await shows('#typed', 'badge plain 2 dial');
  assert.deepEqual(site.errors, []);
}

/** Gives the addon a copy of this package, as npm does when two versions are asked for. */
function duplicateRunTime(host) {
  const copy = `node_modules/kit/node_modules/${PACKAGE}`;
  fs.cpSync(host.path(`node_modules/${PACKAGE}`), host.path(copy), { recursive: true });
}

test('a v2 addon', async (t) => {
  const addon = await newHost('v2-addon');
  await addon.run(`${NPM_INSTALL} --save-dev "${await tarball()}" && npx ${PACKAGE}`);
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

  await t.test('passes its own linters', () => addon.run('eslint . && ember-tsc --noEmit'));

  await t.test('runs its demo and its tests', async (t) => {
    const site = await devServer(t, addon);
    await site.page.goto(site.url);
    await showing(site)('main', 'plain 1 dial');
    await site.page.route('**/testem.js', (route) => route.fulfill({ body: '', contentType: 'text/javascript' }));
    await site.page.goto(`${site.url}/tests/index.html`);
    await site.page.locator('#qunit-tests > .pass', { hasText: 'it counts' }).waitFor();
  });

  await t.test('in a Vite app with no JSX set-up', async (t) => {
    const host = await newHost('vite');
    host.remove('node_modules/kit');
    await host.run(`${NPM_INSTALL} --save-dev "${packed}"`);
    host.writeApp({ ...APP, 'app/components/typed.gts': typed(1), 'app/components/wrong.gts': typed('"1"') });
    const { output } = await host.attempt('ember-tsc --noEmit');
    assert.deepEqual(output.match(/^\S+(?=\(\d+,\d+\): error)/gm), Array(2).fill('app/components/wrong.gts'));
    await checkApp(await devServer(t, host));
  });

  await t.test('in a classic app with no JSX set-up', async () => {
    const host = await newHost('second-classic');
    host.remove('node_modules/kit');
    await host.run(`${NPM_INSTALL} --save-dev "${packed}"`);
    host.writeApp({ ...APP, 'app/components/typed.gjs': typed(1) });
    await host.run('ember build');
    await withSite(host.path('dist'), checkApp);
  });

  for (const name of ['vite', 'second-classic']) {
    await t.test(`context reaches it from the ${name} app, even if it has a copy of the run time`, async (t) => {
      const host = await installedHost(name, `"${packed}"`);
      duplicateRunTime(host);
      t.after(() => host.remove('node_modules/kit'));
      host.writeApp({
        'app/templates/application.jsx': `import { Theme } from 'kit';
          import KitCounter from 'kit/components/kit-counter';
          export default () => <main><Theme value="dark"><KitCounter start={1} /></Theme></main>;`,
      });
      const check = async (site) => {
        await site.page.goto(site.url);
        await showing(site)('main', 'dark 1 dial');
      };
      if (name === 'vite') return check(await devServer(t, host));
      await host.run('ember build');
      await withSite(host.path('dist'), check);
    });
  }
});
