import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../load.js';
import { emptyHost } from '../support/hosts.mjs';

/** An import in src/lib/main.js, and the files in src/. The first is meant, and left to Rollup unless it is JSX. */
const IMPORTS = [
  ['../a', 'a/index.jsx'],
  ...['js', 'mjs', 'ts', 'gjs', 'gts', 'hbs', 'json', 'tsx'].map((end) => ['../a', `a.${end}`, 'a/index.jsx']),
  ['../a', 'a.jsx', 'a/index.js'],
  ['../a', 'a.mjs', 'a.jsx'],
  ['../a', 'a.tsx', 'a.json', 'a.css', 'a.d.ts'],
  ['../a', 'a/index.mjs', 'a/index.jsx'],
  ['../a', 'a/index.tsx', 'a/index.json', 'a.d.ts'],
  ['../a/', 'a/index.jsx', 'a.js'],
  ['../a/', 'a/index.js', 'a.jsx'],
  ['.', 'lib/index.tsx', 'lib.tsx'],
  ['./inner/..', 'lib/index.js', 'lib.tsx'],
  ['../a.js', 'a.tsx', 'a.mjs', 'a/index.jsx'],
  ['../a.js', 'a.ts', 'a/index.jsx'],
  ['../a.jsx', 'a.tsx'],
  ['../a.json', 'a.json', 'a.jsx'],
  ['../a.stories', 'a.stories.jsx', 'a.jsx'],
];
for (const [specifier, ...files] of IMPORTS) {
  test(`in Rollup, '${specifier}' is the first of ${files.join(', ')}`, (t) => {
    const host = emptyHost(`rollup-${process.pid}`);
    t.mock.method(process, 'cwd', () => host.folder);
    t.after(() => host.remove('.'));
    host.write(Object.fromEntries(files.map((file) => [`src/${file}`, ''])));
    const { handler } = load('rollup/plugin').jsxTemplates().resolveId;
    const expected = /\.[jt]sx$/.test(files[0]) ? host.path(`src/${files[0]}`) : null;
    assert.equal(handler(specifier, host.path('src/lib/main.js')), expected);
  });
}
