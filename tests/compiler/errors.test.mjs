import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { compile, CompileError } from '../../compiler.js';
import { load } from '../../load.js';
import { errorDocs } from '../../scripts/error-docs.mjs';

const { CATALOGUE } = load('compiler/shared/errors/catalogue');
const body = (code) => `export default function (props) { ${code} }`;

/** `»` marks where the error must point. */
const REFUSALS = {
  'syntax-error': [
    '<p>{a +»}</p>',
    ['const a»: number = 1; <p />', { filename: 'a.jsx' }],
    'let a; let »a; <p />',
    ['export const »this = 1; export default () => <p />;', { filename: 'a.tsx' }],
    ['function f(this: object, [»this]) {} export default () => <p />;', { filename: 'a.tsx' }],
    'export default () => <a />; »export default () => <b />;',
    'const A = () => <a />; export default () => <b />; export { »A as default };',
    'export const A = () => <a />; const B = () => <b />; export { »B as A };',
    body('const a = »yield; return <p />'),
  ],
  'no-template': ['»const a = 1;', '»', ['»export const a = 1;', { output: 'hbs' }]],
  'ambiguous-template': [
    'const A = () => <a />; const »B = () => <b />;',
    '<a />; »<b />;',
    'export default () => <a />; »<b />;',
  ],
  'needs-javascript': [
    [
      `import React from 'react'; export default class extends React.Component { »state = {}; render() { return <p /> } }`,
      { output: 'hbs' },
    ],
    ['<p onClick={»() => 1} />', { output: 'hbs' }],
    ['import A from "./a"; export default () => <»A />', { output: 'hbs' }],
    ['»import "./a.css"; <p />', { output: 'hbs' }],
    ['const »id = Math.random(); export default () => <p id={id} />', { output: 'hbs' }],
  ],
  'ember-too-old': [
    ['<p onClick={»() => 1} />', { emberVersion: '3.24.0' }],
    [
      `import { useState } from 'react'; ${body('const [a] = »useState(); return <p>{a}</p>')}`,
      { emberVersion: '3.24.0' },
    ],
    [
      `»import { useState } from 'react'; export const useFlag = () => useState(false);`,
      { emberVersion: '3.24.0', filename: 'app/utils/a.jsx' },
    ],
    ['<A »header={() => <p />} />', { emberVersion: '3.24.0' }],
    ['»<InElement target={a} />', { emberVersion: '3.16.0' }],
  ],
  'two-classes': [
    [
      'import C from "@glimmer/component"; export default class extends C { »a = 1; render() { return <p /> } }',
      { filename: 'app/templates/a.tsx' },
    ],
  ],
  'unsupported-hook': [
    `import { Component, useRef } from 'react'; export default class extends Component { state = {}; render() { return <p ref={»useRef()} /> } }`,
    body('const a = »useThing(); return <p>{a}</p>'),
    `import C from '@glimmer/component'; import { useRef } from 'react'; export default class extends C { render() { return <p ref={»useRef()} /> } }`,
  ],
  'unsupported-react': [
    `import { ViewTransition } from 'react'; <»ViewTransition />`,
    `import { cache } from 'react'; ${body('»cache();')}`,
    `import { renderToString } from 'react-dom/server'; ${body('return »renderToString(<p />)')}`,
    `import { hydrateRoot } from 'react-dom/client'; »hydrateRoot(document.body); export default () => <p />`,
    `import * as React from 'react'; export default () => <»React.ViewTransition />`,
    `import React from 'react'; const { cache } = »React; export const A = cache();`,
    `export { »cache } from 'react';`,
  ],
  'service-in-function': [
    `import { service } from '@ember/service'; ${body("const a = »service('a'); return <p>{a}</p>")}`,
  ],
  'react-class': [
    `import C from '@glimmer/component'; export default class extends C { »componentDidMount() {} render() { return <p /> } }`,
    `import C from '@ember/component'; export default class extends C { go() { »this.setState({}) } render() { return <p /> } }`,
    `import C from '@glimmer/component'; export default class extends C { get a() { return »this.props.a } render() { return <p /> } }`,
    `export default class { »state = {}; render() { return <p /> } }`,
  ],
  'await-in-template': [
    '<p>{»await load()}</p>',
    [
      'import { render } from "@ember/test-helpers"; test("a", async () => render(<p>{»await load()}</p>));',
      { filename: 'tests/a-test.tsx' },
    ],
  ],
  'async-component': [
    'export default »async function () { return <p /> }',
    'export default »function* () { return <p /> }',
    'const Row = »async () => <p />; export default () => <Row />',
  ],
  'unsupported-typescript': ['»import a = require("a"); export default () => <p>{a}</p>'],
  'not-renderable': ['<p>{»{ a: 1 }}</p>', '<p>{»() => 1}</p>', body('for (;;) return <p>{»() => 1}</p>')],
  'helper-in-javascript': ['const block = () => »yield(1); export default () => <p>{block()}{useId()}</p>'],
  'invalid-name': ['<A »Title="a" />', '<p »mod-if />'],
  'invalid-tag': ['<»svg:path />', body('const A = <p />; return <»A />')],
  'invalid-children': ['»<input>a</input>', '»<p dangerouslySetInnerHTML={{ __html: a }}>b</p>'],
  'invalid-usage': [
    '<p »onClick="go()" />',
    '<svg><title>{a && »<b>x</b>}</title></svg>',
    '<p>{»named({ a: 1 })}</p>',
    '»<script src="a.js" />',
    body('for (;;) return »<script src="a.js" />'),
    body('for (;;) return <p »onClick="go()" />'),
    `import { Fragment } from 'react'; ${body('for (;;) return <Fragment »ref={props.a} />')}`,
    '<p »style={`top: ${a}`} />',
  ],
};

/** What only a template cannot do. Each compiles as a function, and is refused where .hbs is asked for. */
const LIMITS_OF_TEMPLATES = {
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
  'circular-variable': [body('const a = »a + 1; return <p>{a}</p>')],
  'jsx-out-of-sight': [body('return <p>{props.wrap.call(null, »<b />)}</p>')],
  'children-as-value': [body('return <p>{»props.children.length}</p>'), body('return <A title={»props.children} />')],
  'recursive-jsx': [
    'const tree = (node) => <p>{node.kids.map((kid) => »tree(kid))}</p>; export default ({ a }) => tree(a)',
  ],
  'component-called': ['import Row from "./row"; export default () => <p>{»Row()}</p>'],
  'component-spread': [body('return <A »{...props} />'), body('return <A »{...props.more} />')],
  'unsupported-key': ['<>{»rows.map((row) => <p key={slug(row)} />)}</>'],
};

// These need a build, a file system or a large input. The tests of names, limits, encodings and placement raise them.
const ELSEWHERE = [
  'no-template-tag',
  'not-convertible',
  'unknown-name',
  'invalid-encoding',
  'too-large',
  'too-deep',
  'output-too-large',
  'two-templates',
  'paired-class',
];

for (const [code, examples] of Object.entries(REFUSALS)) {
  for (const [marked, options] of examples.map((example) => [example].flat())) {
    test(`${code}: ${marked}`, () => {
      const expected = { name: 'CompileError', code, line: 1, column: marked.indexOf('»') + 1 };
      assert.throws(() => compile(marked.replace('»', ''), { filename: 'app/components/a.tsx', ...options }), expected);
    });
  }
}

for (const [code, examples] of Object.entries(LIMITS_OF_TEMPLATES)) {
  for (const marked of examples) {
    test(`${code}, in a template only: ${marked}`, () => {
      const [source, filename] = [marked.replace('»', ''), 'app/components/a.tsx'];
      const resolveImport = () => ({ kind: 'component', name: 'row' });
      const convert = () => load('compiler/compile').compileFile(source, { filename, output: 'hbs', resolveImport });
      assert.throws(convert, { name: 'CompileError', code, line: 1, column: marked.indexOf('»') + 1 });
      assert.equal(compile(source, { filename }).kind, 'module');
    });
  }
}

test('every entry of the catalogue has a test', () => {
  assert.deepEqual(
    [...Object.keys({ ...REFUSALS, ...LIMITS_OF_TEMPLATES }), ...ELSEWHERE].sort(),
    Object.keys(CATALOGUE).sort(),
  );
});

test('docs/errors.md is the catalogue (`npm run format` writes it)', async () => {
  assert.equal(fs.readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8'), await errorDocs());
});

test('an error has its place, its cause, a code frame and what to write instead', () => {
  const refused = () => compile('export default () => {\r\n  for (;;) {}\r\n};', { filename: 'a.jsx', output: 'hbs' });
  assert.throws(refused, CompileError);
  assert.throws(refused, {
    filename: 'a.jsx',
    line: 2,
    column: 3,
    message: /^a\.jsx:2:3: A loop .* \(loop\)\n[^]*> 2 \| {3}for[^]*\nInstead: Use `\.map\(\)`/,
  });
});

test('a file without JSX imports no run time on an Ember that has none', () => {
  const source = 'export const Limits = Object.freeze({ most: 1 });';
  assert.doesNotMatch(compile(source, { filename: 'app/utils/a.tsx', emberVersion: '3.16.0' }).code, /import/);
});

test('a construct that is too new names the version it needs', () => {
  assert.throws(
    () => compile('<p onClick={() => 1} />', { filename: 'a.jsx', emberVersion: '3.16.0' }),
    /needs Ember 3\.28 or later/,
  );
});

test('a syntax error mentions .tsx only for a type in a .jsx file', () => {
  const mentionsTsx = (source, filename) => {
    try {
      compile(source, { filename });
    } catch ({ code, message }) {
      assert.equal(code, 'syntax-error');
      return message.includes('Types belong in a .tsx file');
    }
  };
  assert.equal(mentionsTsx('const a: number = 1; <p />', 'a.jsx'), true);
  assert.equal(mentionsTsx('const a: number = 1; <p>{a +}</p>', 'a.jsx'), true);
  assert.equal(mentionsTsx('<p>{a +}</p>', 'a.jsx'), false);
  assert.equal(mentionsTsx('const a: number = 1; <p>{a +}</p>', 'a.tsx'), false);
});
