// Installing this addon never replaces anyone's helper, and nobody's helper changes what JSX means.
import { test } from 'node:test';
import { checkSamples } from '../support/check-samples.mjs';
import { chosenHosts, installedHost } from '../support/hosts.mjs';
import { sample } from '../support/samples.mjs';

const PACKAGES = ['ember-truth-helpers', 'ember-math-helpers', 'ember-style-modifier'];
const only = /theirs|own-|operators|truthiness|logical|style-objects|absent|list-rows|generated-expressions[12]/;

// Each of these differs from what this addon's helper of the same name gives.
const theirs = sample(
  'theirs',
  {
    'components/theirs.hbs':
      '<p {{style (hash top="1px")}}>{{gt "10" "9" forceNumber=true}} {{lt "9" "10" forceNumber=true}} {{if (and (array) 1) "y" "n"}} {{mult "2"}} {{sub 5 1 1}}</p>',
  },
  `{ html: ['<p style="top: 1px;">true true n 2 3</p>'] }`,
);

const helper = (code) => `import { helper } from '@ember/component/helper';\nexport default helper(${code});`;
const own = sample(
  'own-helpers',
  {
    'helpers/eq.js': helper(`() => 'my eq'`),
    'helpers/optional.js': helper(`() => 'my optional'`),
    'components/own-helpers.hbs': '{{eq 1 2}}, {{optional 1}}',
  },
  `{ html: ['my eq, my optional'] }`,
);

for (const name of chosenHosts) {
  test(`in ${name}`, async (t) => {
    const host = await installedHost(name, ...PACKAGES);
    await t.test('installed directly', (t) => checkSamples(t, host, { only, extra: [theirs] }));

    await host.run('git clean -fdq app');
    host.editManifest((devDependencies) => PACKAGES.forEach((name) => delete devDependencies[name]));
    const dependencies = [...PACKAGES, 'ember-auto-import', 'ember-cli-babel'].map((name) => [name, '*']);
    host.addAddon('a-toolkit', Object.fromEntries(dependencies), {});
    await t.test('through another addon, and with the app’s own', (t) =>
      checkSamples(t, host, { only, extra: [theirs, own] }),
    );
  });
}
