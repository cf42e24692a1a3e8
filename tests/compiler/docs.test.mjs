import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { compile } from '../../compiler.js';

const read = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');

// Each page, with the kind of output that its examples claim, in order.
const PAGES = {
  'README.md': ['hbs', 'module'],
  'docs/language.md': ['hbs', 'hbs', 'hbs', 'module'],
  'docs/hooks.md': Array(4).fill('module'),
  'docs/loading-and-errors.md': ['module', 'module'],
  'docs/forms.md': ['module', 'module', 'hbs'],
  'docs/ember.md': ['module', 'module', 'module', 'hbs', ...Array(5).fill('module')],
  'docs/porting.md': ['module', 'module'],
  'docs/typescript.md': ['hbs', 'module', 'module', 'module', 'hbs', 'module', 'hbs', 'hbs', 'hbs'],
};

for (const [page, kinds] of Object.entries(PAGES)) {
  test(`the examples in ${page} compile`, () => {
    const examples = [...read(page).matchAll(/^```([jt]sx)\n([^]*?)^```/gm)];
    assert.deepEqual(
      examples.map(
        ([, extension, source]) =>
          compile(source, { filename: `example${source.includes('qunit') ? '-test' : ''}.${extension}` }).kind,
      ),
      kinds,
    );
  });
}

test('the README shows what its template prints', () => {
  const [, source, printed] = /```tsx\n([^`]*)```[^`]*(?:`[^`]+`[^`]*)?```hbs\n([^]*?)\n```/.exec(read('README.md'));
  assert.equal(compile(source, { filename: 'example.tsx' }).code, printed);
});

const ALL_PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync(new URL('../../docs', import.meta.url)).map((file) => `docs/${file}`),
].filter((file) => file.endsWith('.md'));
const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, '');
const anchorsOf = (page, level = '#+') =>
  [...proseOf(page).matchAll(new RegExp(`^${level} (.*)`, 'gm'))].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads somewhere', () => {
  for (const page of ALL_PAGES) {
    for (const [link, file, anchor] of proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? path.posix.join(path.posix.dirname(page), file) : page;
      assert.doesNotThrow(() => read(target), `${page}: ${link}`);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), `${page}: ${link}`);
    }
  }
});

test('a long page lists its sections', () => {
  // The errors are in the order of their codes.
  const long = ALL_PAGES.filter((page) => /^docs.(?!errors)/.test(page) && read(page).split('\n').length > 100);
  for (const page of long) {
    const listed = [...read(page).matchAll(/^- \[.*\]\(#(.*)\)$/gm)].map(([, anchor]) => anchor);
    assert.deepEqual(listed, anchorsOf(page, '##'), page);
  }
});
