import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { compile, CompileError } from '../../compiler.js';
import { load } from '../../load.js';
import { errorDocs } from '../../scripts/error-docs.mjs';

const { CATALOGUE } = load('compiler/errors/catalogue');
const body = (code) => `export default function (props) { ${code} }`;

/** `»` marks where the error must point. */
const REFUSALS = {
  'syntax-error': [
    '<p>{a +»}</p>',
    ['const a»: number = 1; <p />', { filename: 'a.jsx' }],
    'let a; let »a; <p />',
    body('const a = »yield; return <p />'),
  ],
  'no-template': ['»const a = 1;', '»', ['»export const a = 1;', { output: 'hbs' }]],
  'ambiguous-template': [
    'const A = () => <a />; const »B = () => <b />;',
    '<a />; »<b />;',
    'export default () => <a />; »<b />;',
  ],
  'needs-javascript': [
    ['<p onClick={»() => 1} />', { output: 'hbs' }],
    ['import A from "./a"; export default () => <»A />', { output: 'hbs' }],
    ['»import "./a.css"; <p />', { output: 'hbs' }],
    ['const »id = Math.random(); export default () => <p id={id} />', { output: 'hbs' }],
  ],
  'ember-too-old': [
    ['<p onClick={»() => 1} />', { emberVersion: '3.24.0' }],
    ['<A »header={() => <p />} />', { emberVersion: '3.24.0' }],
    ['»<InElement target={a} />', { emberVersion: '3.16.0' }],
  ],
  'two-classes': [
    [
      'import C from "@glimmer/component"; export default class extends C { »a = 1; render() { return <p /> } }',
      { filename: 'app/templates/a.tsx' },
    ],
  ],
  'template-as-value': [['export default function A() { return <»A /> }', { filename: 'app/templates/a.tsx' }]],
  'unsupported-hook': [
    `import { useEffect } from 'react'; ${body('»useEffect(() => {}); return <p />')}`,
    `import React from 'react'; ${body('const a = »React.useRef(); return <p ref={a} />')}`,
    `import { useThing } from './thing'; ${body('const a = »useThing(); return <p>{a}</p>')}`,
    body('const a = »useMemo(() => 1, []); return <p>{a}</p>'),
  ],
  'misplaced-state': [
    `import { useState } from 'react'; ${body('if (props.a) return null; const [a] = »useState(); return <p>{a}</p>')}`,
    `import { useState } from 'react'; export function useCount() { return »useState(0) } export default () => <p />`,
  ],
  'unsupported-react': [
    `import { createContext } from 'react'; export const A = »createContext(); export default () => <p />`,
    `import { Suspense } from 'react'; <»Suspense />`,
  ],
  'react-class': [
    `import React from 'react'; export default class extends React.Component { »componentDidMount() {} render() { return <p /> } }`,
    `import { Component } from 'react'; export default class extends Component { »state = {}; render() { return <p /> } }`,
  ],
  'async-component': [
    'export default »async function () { return <p /> }',
    'export default »function* () { return <p /> }',
  ],
  loop: [
    body('»for (const a of props.b) {} return <p />'),
    body('»while (props.a) {} return <p />'),
    body('»props.a.forEach(() => {}); return <p />'),
  ],
  mutation: [
    body('return <p>{»Object.assign(props.a, props.b).c}</p>'),
    body('const rows = []; »rows.push(<li />); return <ul>{rows}</ul>'),
    body('»props.a.b = 1; return <p />'),
    body('return <p>{»props.a.sort().join()}</p>'),
    body('let n = 0; return <p onClick={() => »n++}>{n}</p>'),
  ],
  'side-effect': [body('»console.log(1); return <p />')],
  'unsupported-syntax': [body('»try { return <p /> } catch {}'), body('return <p>{»arguments[0]}</p>')],
  'unsupported-typescript': ['»namespace A { export const a = 1 } export default () => <p />'],
  'circular-variable': [body('const a = »a + 1; return <p>{a}</p>')],
  'jsx-out-of-sight': [
    'import { wrap } from "./wrap"; export default () => <p>{wrap(»<b />)}</p>',
    'export const columns = [{ cell: »<b /> }]; export default () => <p />',
    body('return <p onClick={() => props.open(»<b />)} />'),
    body('return <p>{props.rows.flatMap((row) => »<b />)}</p>'),
  ],
  'not-renderable': ['<p>{»{ a: 1 }}</p>', '<p>{»() => 1}</p>'],
  'children-as-value': [body('return <p>{»props.children.length}</p>'), body('return <A title={»props.children} />')],
  'recursive-jsx': [
    'const tree = (node) => <p>{node.kids.map((kid) => »tree(kid))}</p>; export default ({ a }) => tree(a)',
  ],
  'component-called': ['export const Row = () => <p />; export default () => <p onClick={() => »Row()} />'],
  'helper-in-javascript': ['<p onClick={() => »formatDate(1)} />'],
  'component-spread': [body('return <A »{...props} />'), body('return <A »{...props.more} />')],
  'invalid-name': ['<A »Title="a" />', '<p »mod-if />'],
  'invalid-tag': ['<»svg:path />', body('const A = <p />; return <»A />')],
  'invalid-children': ['»<input>a</input>', '»<p dangerouslySetInnerHTML={{ __html: a }}>b</p>'],
  'invalid-usage': [
    '<p »onClick="go()" />',
    '<svg><title>{a && »<b>x</b>}</title></svg>',
    '<p>{»named({ a: 1 })}</p>',
    '»<script src="a.js" />',
    '<p »style={`top: ${a}`} />',
  ],
  'unsupported-key': ['<>{»rows.map((row) => <p key={slug(row)} />)}</>'],
};

// These need a file system or a large input. The tests of limits, encodings and placement raise them.
const ELSEWHERE = ['invalid-encoding', 'too-large', 'too-deep', 'output-too-large', 'two-templates', 'paired-class'];

for (const [code, examples] of Object.entries(REFUSALS)) {
  for (const [marked, options] of examples.map((example) => [example].flat())) {
    test(`${code}: ${marked}`, () => {
      const expected = { name: 'CompileError', code, line: 1, column: marked.indexOf('»') + 1 };
      assert.throws(() => compile(marked.replace('»', ''), { filename: 'app/components/a.tsx', ...options }), expected);
    });
  }
}

test('every entry of the catalogue has a test', () => {
  assert.deepEqual([...Object.keys(REFUSALS), ...ELSEWHERE].sort(), Object.keys(CATALOGUE).sort());
});

test('docs/errors.md is the catalogue (`npm run format` writes it)', async () => {
  assert.equal(fs.readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8'), await errorDocs());
});

test('an error has its place, its cause, a code frame and what to write instead', () => {
  const refused = () => compile('export default () => {\r\n  for (;;) {}\r\n};', { filename: 'a.jsx' });
  assert.throws(refused, CompileError);
  assert.throws(refused, {
    filename: 'a.jsx',
    line: 2,
    column: 3,
    message: /^a\.jsx:2:3: A loop .* \(loop\)\n[^]*> 2 \| {3}for[^]*\nInstead: Use `\.map\(\)`/,
  });
});

test('a construct that is too new names the version it needs', () => {
  assert.throws(
    () => compile('<p onClick={() => 1} />', { filename: 'a.jsx', emberVersion: '3.16.0' }),
    /needs Ember 3\.28 or later/,
  );
});
