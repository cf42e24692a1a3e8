import assert from 'node:assert/strict';
import fs from 'node:fs';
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

test('the samples in modules/ are functions, and those in templates/ and builds/ are not', () => {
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
  assert.deepEqual(found, { source: filename, line: 4, column: 11, name: 'fail' });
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

test("a function keeps the user's names, statements and comments", () => {
  const body = [
    'const parts = [];',
    '// One for each.',
    'for (const row of rows) parts.push(row.trim());',
    'debugger;',
  ];
  const { code } = compile(`export default function List({ rows }) {\n${body.join('\n')}\nreturn <p>{parts}</p>;\n}`, {
    filename,
  });
  assert.ok(code.includes(body.join('\n  ')), code);
});

test('a function’s markup is printed, its rows and branches too', () => {
  const source = `export default ({ rows }) => <ul onClick={() => 1}>{rows.map((row) => <li key={row.id}>{row.isNew && <b />}</li>)}</ul>`;
  const templates = compile(source, { filename }).code.match(/(?<=precompileTemplate\(").*(?=",)/g);
  const list = (row, params = '') => `{{#each this.all key=\\"@identity\\"${params}}}<tbody>${row}</tbody>{{/each}}`;
  assert.deepEqual(templates, [list('<b></b>'), list('<li>{{row.v0}}</li>', ' as |row|'), '<ul>{{@view.v1}}</ul>']);
});

test('the compiler knows what /hooks exports', () => {
  const source = fs.readFileSync(new URL('../../addon/hooks.ts', import.meta.url), 'utf8');
  const exported = [...source.matchAll(/export \{([^}]*)\}/g)].flatMap(([, list]) => list.match(/\w+(?=\s*(,|$))/g));
  assert.deepEqual([...load('compiler/function/imports').HOOK_EXPORTS].sort(), exported.sort());
});
