import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../compiler.js';
import { load } from '../../load.js';

const { place } = load('project/placement');
const { checkOptions, fileFilter } = load('project/options');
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
  assert.throws(() => checkOptions({ excludes: [] }), /`excludes` is not an option/);
  assert.throws(() => checkOptions({ exclude: /react/ }), /takes a glob/);
  assert.throws(() => checkOptions({ aliasReact: 'yes' }), /takes true or false/);
});

const FILES = ['app/a.tsx', 'app/react/b.tsx', 'app/react/keep.tsx', '../ui/c.tsx'];
const CHOICES = [
  [{ exclude: ['app/react/**', '!app/react/keep.tsx'] }, 'a keep c'],
  [{ exclude: ['!react/keep.tsx', './app/react/**'] }, 'a keep c'],
  [{ exclude: '!app/react/**' }, 'b keep'],
  [{ include: '!app/react/**' }, 'a c'],
  [{ include: ['app/**', '!**/b.tsx'] }, 'a keep'],
  [{ include: 'app/react/!(b).tsx' }, 'keep'],
  [{ include: [] }, ''],
  [{ exclude: '**/ui/**' }, 'a b keep'],
  [{ exclude: '../ui/**' }, 'a b keep'],
  [{ exclude: '**/shop/**' }, 'a b keep c'],
];
for (const [options, names] of CHOICES) {
  test(`${JSON.stringify(options)} chooses "${names}"`, () => {
    const chosen = FILES.filter(fileFilter(options, '/repository/shop'));
    assert.equal(chosen.map((file) => /(\w+)\.tsx/.exec(file)[1]).join(' '), names);
  });
}

const ROUTER = `import config from 'shop/config/environment';\nRouter.map(function () { this.route('services'); this.route('myPosts'); });`;
const SPLIT = `import routes from './more-routes';\nRouter.map(routes);`;
const PODS = [
  ['utils/email', ROUTER, 'module'],
  ['emails/welcome', ROUTER, 'module'],
  ['services', ROUTER, 'route'],
  ['my-posts/edit', ROUTER, 'route'],
  ['my-posts-loading', ROUTER, 'route'],
  ['application', ROUTER, 'route'],
  ['pods/any', ROUTER, 'route', { podFolder: 'pods' }],
  ['emails', SPLIT, 'module', { podFolder: 'pods' }],
  ['about', SPLIT, 'route'],
  ['utils/email', SPLIT, 'module'],
  ['utils/email', ROUTER, 'route', among('utils/email/route.js')],
];
for (const [index, [folder, router, role, more]] of PODS.entries()) {
  test(`${folder}/template.jsx is a ${role} (${index + 1})`, () => {
    const tree = { ...among('router.js'), read: () => router, ...more };
    assert.equal(place(`${folder}/template.jsx`, tree).role, role);
  });
}

test('a Windows path means what its POSIX spelling means', () => {
  const asModule = (filename) => compile('<p />', { filename, output: 'module' }).code;
  assert.equal(asModule('C:\\my app\\app\\templates\\a.tsx'), asModule('app/templates/a.tsx'));
  assert.notEqual(asModule('C:\\my app\\app\\templates\\components\\a.tsx'), asModule('app/templates/a.tsx'));
});
