import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../load.js';
import { emptyHost } from '../support/hosts.mjs';

test('in Rollup, a file of any kind wins over a folder', (t) => {
  const host = emptyHost(`rollup-${process.pid}`);
  t.mock.method(process, 'cwd', () => host.folder);
  t.after(() => host.remove('.'));
  host.write({ 'src/format.js': '', 'src/format/index.jsx': '', 'src/card/index.jsx': '' });
  const { handler } = load('rollup/plugin').jsxTemplates().resolveId;
  assert.equal(handler('./format', host.path('src/index.js')), null);
  assert.equal(handler('./card', host.path('src/index.js')), host.path('src/card/index.jsx'));
});
