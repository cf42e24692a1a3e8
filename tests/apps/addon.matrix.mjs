// A v1 addon that is being written in JSX.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { showsText, withSite } from '../support/browser.mjs';
import { installedHost, PACKAGE } from '../support/hosts.mjs';

test('its components, its dummy app and its tests are compiled', async () => {
  const host = await installedHost('addon');
  assert.ok(JSON.parse(host.read('package.json')).dependencies[PACKAGE]);
  await host.run('ember generate jsx-component shipped --no-lint-fix');
  host.remove('tests/dummy/app/templates/application.hbs', 'tests/dummy/app/templates/application.gjs');
  host.write({
    'tests/dummy/app/templates/application.jsx': '<main><Shipped>shipped</Shipped> <Converted /> <Local /></main>',
    'tests/dummy/app/components/local.tsx': '<>{["local"].map((word) => word.trim()).join()}</>',
    'tests/dummy/app/components/converted.jsx': '<>converted</>',
  });
  await host.run('ember generate jsx-template-to-hbs converted.jsx');
  assert.equal(host.read('tests/dummy/app/components/converted.hbs'), 'converted');

  await host.run('ember build');
  await withSite(host.path('dist'), async ({ page, url }) => {
    await page.goto(url);
    await showsText(page, 'main', 'shipped converted local');
    await page.goto(`${url}/tests/index.html`);
    await page.locator('#qunit-tests > .pass', { hasText: 'Integration | Component | shipped' }).waitFor();
  });
});
