import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { load } from '../../load.js';
import { root } from '../../scripts/setup.mjs';
import { emptyHost, PACKAGE } from '../support/hosts.mjs';

/** Runs the default blueprint twice on one file. */
async function setUp(file, text, isAddon = false, others = {}) {
  const host = emptyHost(`set-up-${process.pid}`);
  const warnings = [];
  const options = {
    project: { root: host.folder, isEmberCLIAddon: () => isAddon },
    ui: { writeLine() {}, writeWarnLine: (line) => warnings.push(line) },
  };
  const install = () =>
    load('blueprints/set-up/blueprint')
      .setUp.install(options)
      .then(() => host.read(file));
  host.write({ ...others, [file]: text });
  const result = await install();
  assert.equal(await install(), result);
  host.remove('.');
  return { result, warning: warnings[0] };
}

/** `«…»` is what the blueprint adds. */
const EDITS = [
  [
    'vite.config.ts',
    `import { ember as e } from "@embroider/vite"«\nimport jsxTemplates from "${PACKAGE}/vite"»\nexport default () => ({ plugins: [e()«, jsxTemplates()», other()] })`,
  ],
  [
    'vite.config.js',
    `\uFEFFimport { ember } from '@embroider/vite';\r\n«import jsxTemplates from '${PACKAGE}/vite';\r\n»const plugins = [\r\n\t...ember(), // mine\r\n«\tjsxTemplates(),\r\n»];\r\n`,
  ],
  [
    'vite.config.mjs',
    `import { ember } from '@embroider/vite';\nimport jsx from '${PACKAGE}/vite';\nexport default { plugins: [ember()«, jsx()»] };`,
  ],
  [
    'tsconfig.json',
    `{\n    // Mine.\n    "compilerOptions": {\n        "strict": true, // too\n«        "jsx": "preserve",\n        "jsxImportSource": "${PACKAGE}",\n»    }\n}`,
  ],
  [
    'tsconfig.json',
    `{\n  "extends": "a"«,\n  "compilerOptions": {\n    "jsx": "preserve",\n    "jsxImportSource": "${PACKAGE}"\n  }»\n}`,
  ],
  ['tsconfig.json', `{ "compilerOptions": { "jsx": "preserve"«, "jsxImportSource": "${PACKAGE}"» } }`],
  [
    'tsconfig.publish.json',
    `{ "compilerOptions": { "allowJs": true«, "jsx": "preserve", "jsxImportSource": "${PACKAGE}"» } }`,
  ],
  [
    'rollup.config.mjs',
    `import { Addon } from 'a';«\nimport jsxTemplates from '${PACKAGE}/rollup';»\nconst a = new Addon({ srcDir: 'lib' });\nexport default { plugins: [a.dependencies()«, jsxTemplates({ srcDir: 'lib' })», babel()] };`,
  ],
  [
    'vite.config.cjs',
    `const { ember } = require('@embroider/vite');«\nconst { jsxTemplates } = require('${PACKAGE}/vite');»\nmodule.exports = { plugins: [ember()«, jsxTemplates()»] };`,
  ],
  [
    'vite.config.mjs',
    `import * as e from '@embroider/vite';«\nimport jsxTemplates from '${PACKAGE}/vite';» export default ({ mode }) => ({ plugins: mode ? [e.ember()«, jsxTemplates()»] : [a, (e.ember())«, jsxTemplates()»] });`,
  ],
  [
    'vite.config.mjs',
    `import { ember } from '@embroider/vite'; // mine«\nimport jsxTemplates from '${PACKAGE}/vite';»\n/* jsxTemplates() */\nexport default { plugins: [\n  ember()«,» // last«\n  jsxTemplates()»\n] };`,
  ],
  [
    'rollup.config.js',
    `const { Addon } = require("a")«\nconst { jsxTemplates } = require("${PACKAGE}/rollup")»\nconst srcDir = "it's"\nconst a = new Addon({ srcDir })\nmodule.exports = { plugins: [a.dependencies()«, jsxTemplates({ srcDir: "it's" })»] }`,
  ],
  ['tsconfig.json', `{«\n  "compilerOptions": {\n    "jsx": "preserve",\n    "jsxImportSource": "${PACKAGE}"\n  }\n»}`],
  [
    'tsconfig.json',
    `{\r\n\t"compilerOptions": {\r\n\t\t// none«\r\n\t\t"jsx": "preserve",\r\n\t\t"jsxImportSource": "${PACKAGE}"»\r\n\t},\r\n}`,
  ],
  ['.prettierrc.js', `module.exports = { overrides: [{ files: '*.{js,ts«,jsx,tsx»}', options: {} }] };`],
  ['tests/index.html', '<script>import.meta.glob("./**/*.{js,gjs«,jsx,tsx»}", { eager: true });</script>'],
];
for (const [file, marked] of EDITS) {
  test(`${file} keeps its formatting`, async () => {
    assert.deepEqual(await setUp(file, marked.replace(/«[^»]*»/g, ''), true), {
      result: marked.replace(/[«»]/g, ''),
      warning: undefined,
    });
  });
}

const UNRECOGNISED = [
  ['vite.config.js', 'export { default } from "./shared";', /jsxTemplates\(\)/],
  ['vite.config.js', 'export default {', /jsxTemplates\(\)/],
  ['tsconfig.json', '{ "compilerOptions": { "jsx": "react-jsx" } }', /@jsxImportSource/],
  ['eslint.config.js', 'module.exports = require("shared");', /\*\.jsx/],
  ['eslint.config.js', 'export default [a, b].filter(Boolean);', /\*\.jsx/],
  ['eslint.config.js', 'import preset from "preset"; export default preset({ ember: true });', /\*\.jsx/],
  ['eslint.config.js', 'let config = [a]; config = [b]; export default config;', /\*\.jsx/],
  ['eslint.config.js', 'export default [(a /* ) */)];', /\*\.jsx/],
  [
    'rollup.config.js',
    'import A from "a"; export default [new A({ srcDir: find() }), a.dependencies()];',
    /jsxTemplates\(\)/,
  ],
];
for (const [file, text, advice] of UNRECOGNISED) {
  test(`${text} is left alone, with the lines to add`, async () => {
    const { result, warning } = await setUp(file, text, true);
    assert.equal(result, text);
    assert.match(warning, advice);
  });
}

const DEFINE = `import { defineConfig } from 'eslint/config';`;
const TS = `import ts from 'typescript-eslint';`;

/** `A` and `B` are the project's own entries. */
const ESLINT_LAYOUTS = [
  'export default [A, (B)];',
  'export default [A,B]',
  'export default [\n  A,\n  B // no comma, and not for *.jsx\n];',
  'export default [\r\n\tA\r\n\t// a comment\r\n\t, B, /* another */\r\n];\r\n',
  'export default [A, ...[B]]; // the end',
  'const config = [A]; config.push(B); export default config;',
  'const config = [ // later\n];\nconfig.push(A, B);\nexport { config as default };',
  `${DEFINE} export default defineConfig([A, B]);`,
  `${DEFINE} const own = [A, B]; export default defineConfig(own);`,
  `${DEFINE} ${TS}\nexport const config = defineConfig(\n  [A],\n  B\n);\nexport default config;`,
  `${TS} export default ts.config(A, B) // parserOptions.esm.ts`,
  `${TS} export default [A, B];`,
  `'use strict';\nmodule.exports = [A, B];`,
  `const ts = require('typescript-eslint'), config = ts.config(A, B,);\nmodule.exports = config;`,
];
for (const layout of ESLINT_LAYOUTS) {
  test(`ESLint loads ${JSON.stringify(layout)} with its own entries and ours`, async (t) => {
    const file = `eslint.config.${layout.includes('module.exports') ? 'cjs' : 'mjs'}`;
    const text = layout.replace(/\bA\b/, '{ rules: { eqeqeq: 2 } }').replace(/\bB\b/, '{ rules: { curly: 2 } }');
    const { result, warning } = await setUp(file, text);
    assert.equal(warning, undefined);

    const host = emptyHost(`eslint-${process.pid}-${ESLINT_LAYOUTS.indexOf(layout)}`);
    t.after(() => host.remove('.'));
    host.write({ [file]: result });
    fs.symlinkSync(`${root}/node_modules`, host.path('node_modules'), 'junction');
    const eslint = new ESLint({ cwd: host.folder });
    const [{ messages }] = await eslint.lintText('if (a == 1) <p />;', { filePath: 'a.jsx' });
    assert.deepEqual(messages.map(({ ruleId }) => ruleId).sort(), ['curly', 'eqeqeq']);
    const forTsx = await eslint.calculateConfigForFile('a.tsx');
    assert.equal(
      forTsx?.languageOptions.parser.meta.name,
      layout.includes('typescript') ? 'typescript-eslint/parser' : undefined,
    );
  });
}

test('the command does not say "Done." while something is left to do', async (t) => {
  assert.match((await command(t, { 'eslint.config.js': 'export default [];' })).output, /Done\./);
  assert.doesNotMatch((await command(t, { 'eslint.config.js': 'export default other();' })).output, /Done\./);
});

test('an addon gets it as a dependency, so that its own trees are compiled', async () => {
  const { result } = await setUp('package.json', JSON.stringify({ devDependencies: { [PACKAGE]: '1' } }), true);
  assert.deepEqual(JSON.parse(result), { devDependencies: {}, dependencies: { [PACKAGE]: '1' } });
});

const base = (compilerOptions) => JSON.stringify({ compilerOptions });
const INHERITED = [
  ['./base.json', { 'base.json': base({ jsx: 'react-jsx' }) }],
  ['./base', { 'base.json': '{ "extends": "./deep" }', 'deep.json': base({ jsx: 'preserve', jsxFactory: 'h' }) }],
  [['shared'], { 'node_modules/shared/tsconfig.json': base({ jsx: 'preserve', jsxImportSource: 'react' }) }],
];
for (const [parent, files] of INHERITED) {
  test(`JSX settings that come from ${parent} are left alone`, async () => {
    const text = JSON.stringify({ extends: parent });
    const { result, warning } = await setUp('tsconfig.json', text, false, files);
    assert.equal(result, text);
    assert.match(warning, /@jsxImportSource/);
  });
}

test('our own settings are not repeated below a config that has them', async () => {
  const text = '{ "extends": "./base.json" }';
  const files = { 'base.json': base({ jsx: 'preserve', jsxImportSource: PACKAGE }) };
  assert.deepEqual(await setUp('tsconfig.json', text, false, files), { result: text, warning: undefined });
});

/** Runs the package's own command in a new folder. */
async function command(t, files, args = '') {
  const host = emptyHost(`command-${process.pid}`);
  t.after(() => host.remove('.'));
  const manifest = JSON.stringify({ devDependencies: { 'ember-source': '*', [PACKAGE]: '*' } });
  host.write({ 'package.json': manifest, ...files });
  return { host, ...(await host.attempt(`node "${root}/bin.js" ${args}`)) };
}

test('the command explains what it cannot do, and --dry-run writes nothing', async (t) => {
  for (const [files, args, message] of [
    [{}, '--force', /--force is not an option/],
    [{ 'package.json': '{ "name": "other" }' }, '', /is not in an Ember app or addon/],
    [{ 'package.json': '{ "keywords": ["ember-addon"] }' }, '', /Install ember-cli-jsx-templates in/],
  ]) {
    const { status, output } = await command(t, files, args);
    assert.equal(status, 1);
    assert.match(output, message);
  }
  const { host, output } = await command(t, { 'tsconfig.json': base({}) }, '--dry-run');
  assert.match(output, /would update tsconfig\.json\n.*would create types\//);
  assert.equal(host.read('tsconfig.json'), base({}));
  assert.equal(host.has('types'), false);
});

test('React gets types only where it has none, in a folder that TypeScript reads', async (t) => {
  const created = async (files) =>
    /create (.*)/.exec((await command(t, { 'tsconfig.json': base({}), ...files })).output)?.[1];
  assert.equal(
    await created({ 'tsconfig.json': '{ "include": ["app"] }', 'app/a.ts': '' }),
    'app/jsx-templates-react.d.ts',
  );
  for (const name of ['react', '@types/react'])
    assert.equal(await created({ [`node_modules/${name}/package.json`]: '{ "version": "19.0.0" }' }), undefined);
  assert.equal(await created({ 'tsconfig.json': base({ paths: { react: ['./preact'] } }) }), undefined);
});
