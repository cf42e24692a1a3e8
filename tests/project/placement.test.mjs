import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../compiler.js';
import { load } from '../../load.js';

const { place } = load('project/placement');
const { fileFilter } = load('project/options');
const { pairClass } = load('project/pair-class');

const among = (...files) => ({ has: (file) => files.includes(file), read: () => '', display: (file) => `app/${file}` });

const RIVALS = [
  ['components/a.tsx', 'components/a.hbs'],
  ['components/a.tsx', 'components/a.jsx'],
  ['components/a.tsx', 'components/a.gts'],
  ['components/a.tsx', 'components/a/index.hbs'],
  ['components/a.tsx', 'templates/components/a.hbs'],
  ['templates/components/a.tsx', 'components/a/template.hbs'],
  ['templates/a.jsx', 'templates/a.hbs'],
];
for (const [file, rival] of RIVALS) {
  test(`${file} and ${rival} claim the same template`, () => {
    const expected = { code: 'two-templates', filename: `app/${file}`, message: new RegExp(`and app/${rival} claim`) };
    assert.throws(() => place(file, among(file, rival)), expected);
  });
}

test('a class with no default export cannot be paired', () => {
  assert.throws(() => pairClass('export class A {}', 'app/components/a.js', './a', 'a.tsx'), { code: 'paired-class' });
});

test('include and exclude choose the files', () => {
  const isOurs = fileFilter({ include: ['app/**', './tests/**'], exclude: 'react/**' });
  const files = ['app/components/a.tsx', 'tests/a.jsx', 'app/react/a.tsx', 'lib/a.tsx', 'app/a.ts'];
  assert.deepEqual(files.filter(isOurs), ['app/components/a.tsx', 'tests/a.jsx']);
  assert.throws(() => fileFilter({ excludes: [] }), /`excludes` is not an option/);
  assert.throws(() => fileFilter({ exclude: /react/ }), /takes a glob/);
});

test('a Windows path means what its POSIX spelling means', () => {
  const asModule = (filename) => compile('<p />', { filename, output: 'module' }).code;
  assert.equal(asModule('C:\\my app\\app\\templates\\a.tsx'), asModule('app/templates/a.tsx'));
  assert.notEqual(asModule('C:\\my app\\app\\templates\\components\\a.tsx'), asModule('app/templates/a.tsx'));
});
