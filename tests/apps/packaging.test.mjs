import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/setup.mjs';
import { showsText, withSite } from '../support/browser.mjs';
import { devServer } from '../support/dev-server.mjs';
import { emptyHost, GIT, IN_MATRIX, NPM_INSTALL, PACKAGE, tarball } from '../support/hosts.mjs';
import { run } from '../support/process.mjs';

test('an app with no compat layer, installed by pnpm with nothing hoisted', IN_MATRIX, async (t) => {
  const host = emptyHost('no-compat');
  fs.cpSync(new URL('../fixtures/no-compat', import.meta.url), host.folder, { recursive: true });
  await host.run(`npx -y pnpm@10 add --save-dev --config.hoist=false "${PACKAGE}@file:${await tarball()}"`);
  const check = async ({ page, url, errors }) => {
    await page.goto(url);
    await showsText(page, 'main', '2 by name index').catch((error) => Promise.reject(errors[0] ?? error));
    await page.click('button');
    await showsText(page, 'button[style="width: 100px;"]', '4');
    assert.equal(await page.getAttribute('main', 'style'), 'color: red;');
    assert.deepEqual(errors, []);
  };
  await t.test('builds', () => host.run('vite build').then(() => withSite(host.path('dist'), check)));
  await t.test('serves, and an edit keeps the state', async (t) => {
    const site = await devServer(t, host);
    await check(site);
    const source = host.read('app/components/counter.tsx');
    t.after(() => host.write({ 'app/components/counter.tsx': source }));
    host.write({ 'app/components/counter.tsx': source.replace('count * 2', 'count * 3') });
    await showsText(site.page, 'button', '6');
  });
  await t.test('takes Babel’s options from Vite’s config, and says so if there are none', async () => {
    host.remove('babel.config.js');
    const { status, output } = await host.attempt('vite build');
    assert.notEqual(status, 0);
    assert.match(output, /\.[jt]sx: Babel did not compile this file's templates\. Add babel-plugin-ember-template/);
    const plugins = `plugins: ['babel-plugin-ember-template-compilation', 'module:decorator-transforms']`;
    host.edit('vite.config.js', (text) => text.replace('babel({', `$& ${plugins},`));
    await host.run('vite build');
    await withSite(host.path('dist'), check);
  });
  await t.test('has every dependency declared', async () => {
    const script = `const dist = path.join(require.resolve('${PACKAGE}'), '../dist/node');
      for (const file of fs.readdirSync(dist, { recursive: true })) if (file.endsWith('.js')) require(path.join(dist, file));`;
    await host.run(`node -e "${script}"`);
  });
});

test('publint and Are the Types Wrong find nothing in the tarball', async () => {
  assert.match(await run(`publint run --strict "${await tarball()}"`, root), /All good/);
  assert.match(await run(`attw "${await tarball()}"`, root), /No problems found/);
});

test('installed from a git URL', IN_MATRIX, async (t) => {
  const repository = emptyHost('repository');
  const files = (await run('git ls-files -z --cached --others --exclude-standard', root))
    .split('\0')
    .filter((file) => file && fs.existsSync(`${root}/${file}`));
  repository.write(Object.fromEntries(files.map((file) => [file, fs.readFileSync(`${root}/${file}`)])));
  await repository.run(`git init -q && git add -A && ${GIT} commit -qm all`);
  const host = emptyHost('from-git');
  host.write({ 'package.json': '{}' });
  await host.run(`${NPM_INSTALL} "${PACKAGE}@git+${pathToFileURL(repository.folder)}"`);

  const evaluate = async (code, flags = '') => (await host.run(`node ${flags} -e "${code}"`)).trim();
  await t.test('compiles, by require() and by import', async () => {
    const use = `console.log(compile('<p>{a}</p>', { filename: 'a.jsx' }).code)`;
    assert.equal(await evaluate(`const { compile } = require('${PACKAGE}/compiler'); ${use}`), '<p>{{this.a}}</p>');
    assert.equal(
      await evaluate(`import { compile } from '${PACKAGE}/compiler'; ${use}`, '--input-type=module'),
      '<p>{{this.a}}</p>',
    );
  });
  await t.test('loads neither ts-node nor a parser until there is a file to compile', async () => {
    const loads = `require('${PACKAGE}'); require('${PACKAGE}/vite')(); console.log(Object.keys(require.cache).join())`;
    const loaded = await evaluate(loads);
    assert.match(loaded, /dist\/node\/src\/vite\/plugin/);
    assert.doesNotMatch(loaded, /ts-node|@babel\/parser|@glimmer\/syntax/);
  });
});
