// The types that the set-up and the plugins give to a project.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { bin, root } from '../../scripts/setup.mjs';
import { emptyHost, PACKAGE } from '../support/hosts.mjs';

function project(t, files) {
  const host = emptyHost(`types-${process.pid}`);
  t.after(() => host.remove('.'));
  const manifest = { devDependencies: { 'ember-source': '*', [PACKAGE]: '*' } };
  host.write({ 'package.json': JSON.stringify(manifest), 'node_modules/.keep': '', ...files });
  fs.symlinkSync(root, host.path(`node_modules/${PACKAGE}`), 'junction');
  return host;
}

const errorsIn = async (host) =>
  (await host.attempt(`node "${bin('typescript/bin/tsc')}" --noEmit`)).output.match(/^.*?TS\d+/gm);

const STRICT = { strict: true, skipLibCheck: true, types: [], target: 'es2022' };

test('after the set-up, React’s modules type-check, and inherited `paths` still work', async (t) => {
  const host = project(t, {
    'base.json': JSON.stringify({
      compilerOptions: { ...STRICT, module: 'preserve', paths: { 'shop/*': ['./app/*'] } },
    }),
    'tsconfig.json': '{ "extends": "./base.json", "include": ["app", "types"] }',
    'app/start.ts': 'export const start = 1;',
    'app/counter.tsx': `import React, { useState, type ReactNode } from 'react';
      import { createPortal } from 'react-dom';
      import { start } from 'shop/start';
      export default function Counter({ children }: { children?: ReactNode }) {
        const [count, setCount] = useState(start);
        React.useEffect(() => setCount('wrong'));
        return createPortal(<p>{count}{children}</p>, document.body);
      }`,
  });
  await host.run(`node "${root}/bin.js"`);
  assert.deepEqual(await errorsIn(host), ['app/counter.tsx(6,40): error TS2345']);
});

test('each plugin can be imported by name or as the default', async (t) => {
  const config = (entry) => `import byDefault, { jsxTemplates, type Options } from '${PACKAGE}/${entry}';
    const options: Options = { exclude: ['a'], aliasReact: true };
    export default [byDefault(options), jsxTemplates(), jsxTemplates({ excludes: [] })];`;
  const host = project(t, { 'rollup.config.mts': config('rollup'), 'vite.config.mts': config('vite') });
  for (const module of ['preserve', 'nodenext']) {
    host.write({ 'tsconfig.json': JSON.stringify({ compilerOptions: { ...STRICT, module } }) });
    assert.deepEqual(await errorsIn(host), [
      'rollup.config.mts(3,72): error TS2561',
      'vite.config.mts(3,72): error TS2561',
    ]);
  }
});
