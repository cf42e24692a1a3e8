// Which files of the packages around an app are the Vite plugin's to compile.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { load } from '../../load.js';
import { emptyHost, PACKAGE } from '../support/hosts.mjs';

const { App } = load('project/app');

const repository = emptyHost(`monorepo-${process.pid}`);
after(() => repository.remove('.'));
repository.write({
  'package.json': '{ "private": true }',
  'shop/package.json': '{ "name": "shop" }',
  'shop/app/package.json': '{ "type": "module" }',
  'shop/packages/charts/package.json': '{ "name": "charts" }',
  'react-ui/package.json': '{ "name": "react-ui" }',
  'ember-ui/package.json': JSON.stringify({ name: 'ember-ui', peerDependencies: { [PACKAGE]: '*' } }),
});
const FOLDERS = ['shop/app', 'shop/packages/charts', 'react-ui', 'ember-ui'];

const CHOICES = [
  [{}, ['shop/app', 'ember-ui']],
  [{ include: '!app/react/**' }, ['shop/app', 'ember-ui']],
  [{ include: ['app/**', '../react-ui/**'] }, ['shop/app', 'react-ui']],
  [{ exclude: '**/ember-ui/**' }, ['shop/app']],
];
for (const [options, expected] of CHOICES) {
  test(`${JSON.stringify(options)} compiles ${expected.join(' and ')}`, () => {
    const app = new App(repository.path('shop'), options, {});
    const compiled = FOLDERS.filter((folder) => app.sourceOf(repository.path(`${folder}/src/a.tsx`)));
    assert.deepEqual(compiled, expected);
  });
}
