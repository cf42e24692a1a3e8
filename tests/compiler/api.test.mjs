import assert from 'node:assert/strict';
import { test } from 'node:test';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile } from '../../compiler.js';
import { load } from '../../load.js';
import { samples } from '../support/samples.mjs';

const filename = 'app/components/a.tsx';

test('the output follows from the file, unless it is asked for', () => {
  assert.equal(compile('<p />', { filename }).kind, 'hbs');
  assert.equal(compile('<p />', { filename, output: 'module' }).kind, 'module');
  assert.equal(compile('<p onClick={() => 1} />', { filename }).kind, 'module');
});

test('bad arguments are a TypeError', () => {
  assert.throws(() => compile('<p />'), TypeError);
  assert.throws(() => compile(Buffer.from('<p />'), { filename }), TypeError);
  assert.throws(() => compile('<p />', { filename, output: 'html' }), TypeError);
});

test('the samples in modules/ are modules, and those in templates/ are not', () => {
  for (const { group, entry, files } of samples.filter(({ group }) => group !== 'ember')) {
    assert.equal(compile(files[entry], { filename: entry }).kind, group === 'modules' ? 'module' : 'hbs', entry);
  }
});

test('a module maps its code back to the source', () => {
  const { code, map } = compile(
    'type A = 1;\nexport default () => (\n  <p onClick={(a: A) =>\n    window.fail(a)} />\n);',
    { filename },
  );
  const before = code.slice(0, code.indexOf('fail(')).split('\n');
  const found = originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length });
  assert.deepEqual(found, { source: filename, line: 4, column: 11, name: null });
});

test('a module imports neither React nor types', () => {
  const { code } = compile(
    `import React, { useState } from 'react'; import { A } from './a'; export default () => { const [a] = useState<A>(); return <p>{a}</p>; }`,
    { filename },
  );
  assert.doesNotMatch(code, /react'|\.\/a/);
});

test('a converted template is indented, and keeps its comments', () => {
  const source = '// Rows.\n<ul>{/* each */}{rows.map((row) => <li key={row.id}>{row.name}</li>)}</ul>';
  assert.equal(
    load('compiler/compile').compileFile(source, { filename, readable: true }).code,
    `{{!-- Rows. --~}}
<ul>
  {{~!-- each --~}}
  {{#each this.rows key="id" as |row|~}}
    <li>{{row.name}}</li>
  {{~/each~}}
</ul>`,
  );
});

test('a table of components needs no code for tags', () => {
  const source = `import A from './a'; const table = { a: A }; export default ({ k }) => { const B = table[k]; return <><B /><table.a /></>; }`;
  assert.doesNotMatch(compile(source, { filename }).code, /jsxKnownTag/);
  assert.match(compile(source.replace('a: A', 'a: A, b: "p"'), { filename }).code, /jsxKnownTag/);
});
