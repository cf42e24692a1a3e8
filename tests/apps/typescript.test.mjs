import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, test } from 'node:test';
import { IN_MATRIX, installedHost } from '../support/hosts.mjs';
import { writeSamples } from '../support/render.mjs';
import { tagFixtures } from '../support/template-tag-samples.mjs';

let host;
before(async () => (host = await installedHost('vite')));

// The examples hold the assertions: an expected error that does not come is an error too.
// With `declaration`, each exported example must also have a type that can be named from outside this package.
function addExamples(t, options) {
  const compilerOptions = { ...options, declaration: true };
  // `ember install` wrote the declarations of 'react' in types/.
  const plain = ['plain', 'react', '../types'];
  fs.cpSync(new URL('../types', import.meta.url), host.path('examples'), { recursive: true });
  for (const [name, include] of Object.entries({ plain, glint: [...plain, 'glint'] })) {
    host.write({
      [`examples/${name}.json`]: JSON.stringify({ extends: '../tsconfig.json', include, compilerOptions }),
    });
  }
  t.after(() => host.remove('examples'));
}

test('stock tsc accepts and rejects the examples, with neither Glint nor React', async (t) => {
  addExamples(t, { types: ['ember-source/types', 'node'], skipLibCheck: false });
  assert.equal(host.has('node_modules/@types/react'), false);
  const { output } = await host.attempt('tsc --noEmit --project examples/plain.json --listFiles');
  assert.match(output, /examples\/plain\/components\.tsx/);
  assert.deepEqual(output.match(/^(examples|node_modules\/ember-cli-jsx-templates|error).*(\n .*)*/gm), null);
});

test('Glint checks calls in both directions', async (t) => {
  addExamples(t, {});
  assert.match(await host.run('ember-tsc --noEmit --project examples/glint.json --listFiles'), /uses-tsx\.gts/);
});

test('npm run lint passes with generated components, and really checks them', IN_MATRIX, async (t) => {
  t.after(() => host.run('git clean -fdq app tests'));
  await host.run('ember generate jsx-component user-card --no-lint-fix');
  await host.run('ember generate jsx-component ui/big-dial --class --no-lint-fix');
  assert.match(host.read('app/components/ui/big-dial.tsx'), /class UiBigDial extends Component</);
  host.write({
    'app/components/uses-both.gts': `import BigDial from './ui/big-dial';
import UserCard from './user-card';

<template>
  <UserCard class="x">hi</UserCard>
  <BigDial class="x">hi</BigDial>
</template>
`,
  });
  await host.run('npm run lint');

  host.write({ 'app/components/wrong.tsx': 'const unused = 1;\nexport default () => <p clas="a" />;\n' });
  assert.match(
    (await host.attempt('npm run lint:js')).output,
    /wrong\.tsx\n.*'unused' is assigned a value but never used/,
  );
  assert.match((await host.attempt('npm run lint:types')).output, /wrong\.tsx\(2,25\): error/);
});

test('a class and its typed template check in separate folders', async (t) => {
  t.after(() => host.run('git clean -fdq app'));
  host.write({
    'app/components/dial.ts': `import Component from '@glimmer/component';\nexport default class Dial extends Component { turns = 1; }`,
    'app/templates/components/dial.tsx': `import type Dial from '../../components/dial';\nexport default function (this: Dial) { return <p>{this.turns}{this.truns}</p>; }`,
  });
  const { output } = await host.attempt('tsc --noEmit');
  assert.deepEqual(output.match(/^app.*?TS\d+/gm), ['app/templates/components/dial.tsx(2,68): error TS2551']);
});

test('Glint accepts what --gts writes, and checks calls against it', async (t) => {
  t.after(() => host.run('git clean -fdq app'));
  writeSamples(host, tagFixtures);
  assert.match(await host.run('ember generate jsx-template-to-hbs app/components --gts'), / 0 failed/);
  host.write({
    'app/components/wrong.gts': `import Shop from './tag-shop';\n<template><Shop @items="none" @query="" /></template>`,
  });
  const { output } = await host.attempt('ember-tsc --noEmit');
  assert.deepEqual(output.match(/^\S+(?=\(\d+,\d+\): error)/gm), ['app/components/wrong.gts'], output);
});

test('ember destroy removes what ember generate wrote', async () => {
  const status = () => host.run('git status --porcelain --untracked-files=all');
  const before = await status();
  await host.run('ember generate jsx-component tidy --class --no-lint-fix');
  assert.ok(host.has('app/components/tidy.tsx') && host.has('tests/integration/components/tidy-test.tsx'));
  await host.run('ember destroy jsx-component tidy');
  assert.equal(await status(), before);
});
