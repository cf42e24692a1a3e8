import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { compile } from '../../compiler.js';

const read = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');

// Each page, with the kind of output that its examples claim, in order.
const PAGES = {
  'README.md': ['hbs', 'module'],
  'docs/language.md': ['hbs', 'hbs', 'hbs', 'module', 'module'],
  'docs/typescript.md': ['hbs', 'module', 'module', 'module', 'hbs', 'module', 'hbs', 'hbs', 'hbs'],
};

for (const [page, kinds] of Object.entries(PAGES)) {
  test(`the examples in ${page} compile`, () => {
    const examples = [...read(page).matchAll(/^```([jt]sx)\n([^]*?)^```/gm)];
    assert.deepEqual(
      examples.map(([, extension, source]) => compile(source, { filename: `example.${extension}` }).kind),
      kinds,
    );
  });
}

test('the README shows what its first example prints', () => {
  const [, source, printed] = /```tsx\n([^]*?)```[^]*?```hbs\n([^]*?)\n```/.exec(read('README.md'));
  assert.equal(compile(source, { filename: 'example.tsx' }).code, printed);
});
