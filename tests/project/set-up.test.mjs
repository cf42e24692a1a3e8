import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../load.js';
import { emptyHost, PACKAGE } from '../support/hosts.mjs';

/** Runs the default blueprint twice on one file. */
async function setUp(file, text, isAddon = false) {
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
  host.write({ [file]: text });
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
  ['tests/index.html', '<script>import.meta.glob("./**/*.{js,gjs«,jsx,tsx»}", { eager: true });</script>'],
];
for (const [file, marked] of EDITS) {
  test(`${file} keeps its formatting`, async () => {
    assert.deepEqual(await setUp(file, marked.replace(/«[^»]*»/g, '')), {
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
];
for (const [file, text, advice] of UNRECOGNISED) {
  test(`${text} is left alone, with the lines to add`, async () => {
    const { result, warning } = await setUp(file, text);
    assert.equal(result, text);
    assert.match(warning, advice);
  });
}

test('an addon gets it as a dependency, so that its own trees are compiled', async () => {
  const { result } = await setUp('package.json', JSON.stringify({ devDependencies: { [PACKAGE]: '1' } }), true);
  assert.deepEqual(JSON.parse(result), { devDependencies: {}, dependencies: { [PACKAGE]: '1' } });
});
