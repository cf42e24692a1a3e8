import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { compile } from '../../compiler.js';

const read = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');

// Each page, with the kind of output that its examples claim, in order.
const PAGES = {
  'README.md': ['module', 'hbs'],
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
