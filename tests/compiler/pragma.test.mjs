// The calls that a pragma asks for are the contract with its library.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../compiler.js';

const filename = 'app/components/a.tsx';
const codeOf = (head, jsx) =>
  compile(`${head}\nexport default ({ a }) => ${jsx};`, { filename }).code.replace(/\s+/g, ' ');

const AUTOMATIC = '/** @jsxImportSource lib */';
const CLASSIC = "/** @jsxRuntime classic @jsx lib.h */\n// @jsxFrag lib.Group\nimport * as lib from 'lib';";

for (const [head, jsx, ...expected] of [
  [AUTOMATIC, '<p key="k">{a}</p>', 'import { jsx } from "lib/jsx-runtime"', 'jsx("p", { children: a }, "k")'],
  [AUTOMATIC, '<>{a}b</>', '{ Fragment, jsxs } from "lib/jsx-runtime"', 'jsxs(Fragment, { children: [a, "b"] })'],
  [AUTOMATIC, '<p {...a} key="k">b</p>', '{ createElement } from "lib"', 'createElement("p", { ...a, key: "k" }, "b")'],
  [
    CLASSIC,
    '<><p key="k" />{a}</>',
    "import * as lib from 'lib'",
    'lib.h(lib.Group, null, lib.h("p", { key: "k" }), a)',
  ],
]) {
  test(`${head} ${jsx}`, () => {
    for (const text of expected) assert.ok(codeOf(head, jsx).includes(text), codeOf(head, jsx));
  });
}

for (const head of [
  '/** @jsxImportSource react */',
  '/** @jsxImportSource ember-cli-jsx-templates */',
  '/** @jsxRuntime classic */',
  "/** @jsx React.createElement */ import React from 'react';",
  '/** @jsx h */',
  '// No @jsxImportSource lib here.',
]) {
  test(`changes nothing: ${head}`, () => assert.equal(codeOf(head, '<p>{a}</p>'), '<p>{{@a}}</p>'));
}

test('a file with a pragma cannot be Handlebars', () => {
  assert.throws(() => compile(`${AUTOMATIC} <p />`, { filename, output: 'hbs' }), { code: 'needs-javascript' });
});
