// An app that is spread out: pods, an in-repo addon and an engine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { showsText, withSite } from '../support/browser.mjs';
import { chosenHosts, installedHost, PACKAGE } from '../support/hosts.mjs';
import { classWith } from '../support/whole-app.mjs';

const STATEFUL = `import { useState } from '${PACKAGE}/hooks';
  export default () => { const [word] = useState('state'); return <>{word}</>; };`;
const helper = (word) => `import { helper } from '@ember/component/helper';\nexport default helper(() => '${word}');`;

const PODS = {
  'app/pods/application/template.jsx': `import Email from '../../utils/email/template';
    import Count from 'ui/components/count';
    export default () => <><p id="pods"><Card /> <Dial /> <Email to="you" /></p><p id="in-repo"><Badge>badge</Badge> <Count /></p><Outlet /></>;`,
  'app/pods/components/card/template.tsx': '<>card</>',
  'app/pods/components/dial/template.tsx': '<>{this.word}</>',
  'app/pods/components/dial/component.js': classWith(`word = 'dial';`),
  'app/utils/email/template.jsx': 'export default ({ to }) => <>mail for {to}</>;',
  'app/helpers/optional.js': helper('the app’s'),
};

const ENGINE = {
  'lib/admin/package.json': JSON.stringify({
    name: 'admin',
    keywords: ['ember-addon', 'ember-engine'],
    dependencies: {
      [PACKAGE]: '*',
      'ember-cli-babel': '*',
      'ember-cli-htmlbars': '*',
      'ember-auto-import': '*',
      'ember-resolver': '*',
      'ember-engines': '*',
    },
  }),
  'lib/admin/index.js': `module.exports = require('ember-engines/lib/engine-addon').extend({ name: 'admin', lazyLoading: { enabled: false } });`,
  'lib/admin/config/environment.js': `module.exports = (environment) => ({ modulePrefix: 'admin', environment });`,
  'lib/admin/addon/engine.js': `import Engine from '@ember/engine';
    import Resolver from 'ember-resolver';
    export default class extends Engine { modulePrefix = 'admin'; Resolver = Resolver; }`,
  'lib/admin/addon/routes.js': `import buildRoutes from 'ember-engines/routes';
    export default buildRoutes(function () { this.route('users'); });`,
  'lib/admin/addon/templates/application.tsx': '<p id="engine"><Sum n={1} /> <Count /> <Outlet /></p>',
  'lib/admin/addon/users/template.jsx': '<>users</>',
  'lib/admin/addon/components/count.jsx': STATEFUL,
  // An engine has helpers of its own, and none of the app's.
  'lib/admin/addon/components/sum.jsx':
    'export default ({ n, onPick }) => <b onClick={optional(onPick)}>{n + 1} {n > 0 && "more"}</b>;',
  'lib/admin/addon/helpers/gt.js': helper(''),
};

for (const name of chosenHosts) {
  test(`in ${name}`, async (t) => {
    const host = await installedHost(name, 'ember-engines', 'ember-cli-htmlbars');
    // ember-engines 0.13 asks for an ember-cli-htmlbars that is too old for Ember 7.
    host.remove('node_modules/ember-engines/node_modules/ember-cli-htmlbars');
    await host.run('ember generate in-repo-addon ui --no-lint-fix');

    await t.test('the blueprint writes into an in-repo addon', async () => {
      await host.run('ember generate jsx-component badge --in-repo-addon ui --no-lint-fix');
      await host.run('ember generate jsx-component count --in lib/ui --no-lint-fix');
      assert.equal(host.has('app/components/badge.js'), false);
      assert.match(host.read('lib/ui/app/components/badge.js'), /'ui\/components\/badge'/);
      assert.match(host.read('tests/integration/components/count-test.jsx'), /'ui\/components\/count'/);
    });

    host.writeApp({ ...PODS, ...ENGINE, 'lib/ui/addon/components/count.jsx': STATEFUL });
    if (host.has('vite.config.mjs')) {
      host.edit('lib/admin/addon/engine.js', (text) =>
        `import modules from '@embroider/virtual/compat-modules';\n${text}`.replace(
          '= Resolver',
          '$&.withModules(modules)',
        ),
      );
    }
    host.write({
      'lib/lost/package.json': JSON.stringify({
        name: 'lost',
        keywords: ['ember-addon'],
        dependencies: { 'ember-cli-babel': '*' },
      }),
      'lib/lost/index.js': `module.exports = { name: 'lost' };`,
      'lib/lost/addon/components/lost.tsx': '<p />',
    });
    host.edit('package.json', (text) => text.replace('"lib/ui"', '$&, "lib/admin", "lib/lost"'));
    host.edit('config/environment.js', (text) => text.replace('modulePrefix:', `podModulePrefix: 'host/pods', $&`));
    host.edit('app/router.js', (text) => text.replace(/map\(function \(\) \{/, `$& this.mount('admin');\n`));
    const output = await host.run(host.buildCommand);

    await t.test('an in-repo addon that lacks this one is reported', () => {
      assert.deepEqual(output.match(/\S+(?= may not be compiled as a template)/g), [
        'lib/lost/addon/components/lost.tsx',
      ]);
    });
    await withSite(host.path('dist'), async ({ page, url, errors }) => {
      const shows = (selector, text) =>
        showsText(page, selector, text, 10).catch((error) => Promise.reject(errors[0] ?? error));
      await page.goto(`${url}/admin/users`);
      await t.test('pods render, and a `template` elsewhere is a module', () =>
        shows('#pods', 'card dial mail for you'),
      );
      await t.test('the in-repo addon renders', () => shows('#in-repo', 'badge state'));
      await t.test('the engine renders', () => shows('#engine', '2 more state users'));
      await page.click('#engine b');
      assert.deepEqual(errors, []);
    });
  });
}
