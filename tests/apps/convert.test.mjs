import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, beforeEach, test } from 'node:test';
import { showsText, withSite } from '../support/browser.mjs';
import { installedHost, PACKAGE } from '../support/hosts.mjs';
import { classWith } from '../support/whole-app.mjs';

const SOURCE = 'app/components/card.tsx';
const OUTPUT = 'app/components/card.hbs';
const JSX = 'export default ({ title }: { title: string }) => <h1>{title}</h1>;';
const HBS = '<h1>{{@title}}</h1>';
const NEEDS_JAVASCRIPT = 'export default () => (\n  <b onClick={() => alert(1)} />\n);';

let host;
before(async () => (host = await installedHost('classic')));
beforeEach(async () => {
  await host.run('git checkout -q app ember-cli-build.js && git clean -fdq');
  host.write({ [SOURCE]: JSX });
});

const convert = (words) => host.run(`ember g jsx-template-to-hbs ${words}`);
const written = async () => (await host.run('git ls-files --others --exclude-standard')).split('\n').filter(Boolean);

async function refuses(words, pattern) {
  const files = await written();
  const contents = files.map(host.read);
  const { status, output } = await host.attempt(`ember g jsx-template-to-hbs ${words}`);
  assert.match(output, pattern);
  assert.notEqual(status, 0);
  assert.deepEqual([await written(), files.map(host.read)], [files, contents]);
}

for (const path of [SOURCE, 'card.tsx', 'card']) {
  test(`${path} is written beside its source, which goes`, async () => {
    await convert(path);
    assert.deepEqual(await written(), [OUTPUT]);
    assert.equal(host.read(OUTPUT), HBS);
  });
}

for (const dashes of ['', '--']) {
  test(`${dashes}no-remove keeps the source`, async () => {
    await convert(`card ${dashes}no-remove`);
    assert.deepEqual(await written(), [OUTPUT, SOURCE]);
  });
  test(`${dashes}no-rewrite leaves both files alone`, async () => {
    host.write({ [OUTPUT]: 'mine' });
    await convert(`${dashes}no-rewrite card`);
    assert.deepEqual([host.read(OUTPUT), host.read(SOURCE)], ['mine', JSX]);
  });
}

for (const option of ['no-write', '--no-write', '--dry-run']) {
  test(`${option} prints the result and touches nothing`, async () => {
    assert.ok((await convert(`card ${option}`)).includes(HBS));
    assert.deepEqual(await written(), [SOURCE]);
  });
}

for (const option of ['new-path:', '--new-path=']) {
  test(`${option} chooses the output, and makes its folders`, async () => {
    await convert(`card ${option}"app/components/a b/other.hbs"`);
    assert.deepEqual(await written(), ['app/components/a b/other.hbs']);
  });
}

test('an existing .hbs is replaced', async () => {
  host.write({ [OUTPUT]: 'old' });
  await convert('card');
  assert.equal(host.read(OUTPUT), HBS);
});

test('the default mentions --plain', async () => assert.match(await convert('card'), /use --plain/));

test('--plain writes ordinary Handlebars, and says where it differs and what it needs', async () => {
  host.write({
    [SOURCE]: `export default ({ items, onAdd }) => (
      <div>{items && <p onClick={() => onAdd(items)}>{items.length > 1 ? 'Many' : items.join()}</p>}</div>
    );`,
  });
  const output = await convert('--plain card');
  assert.deepEqual(await written(), [OUTPUT]);
  assert.match(host.read(OUTPUT), /^<div>\n {2}\{\{#if @items\}\}\n {4}<p \{\{on "click" \(fn @onAdd @items\)\}\}>\n/);
  assert.match(output, /An empty array is false.*\n +app\/components\/card\.hbs:2 +@items\n/);
  assert.match(output, /needs `gt` from ember-truth-helpers, which is not installed/);
  assert.match(output, /needs `jsx-method` from ember-cli-jsx-templates/);
});

for (const flag of ['', '--plain']) {
  test(`TypeScript that imports what was converted gets a warning ${flag}`, async () => {
    host.write({
      'app/components/page.gts': `import Other from './other';\nimport Card from './card';`,
      'tests/card-test.tsx': `import Card from 'host/components/card.tsx';`,
      'app/components/untyped.js': `import Card from './card';`,
    });
    assert.deepEqual((await convert(`card ${flag}`)).match(/\S+(?= imports .* no types)/g), [
      'app/components/page.gts:2',
      'tests/card-test.tsx:1',
    ]);
  });
}

test('a misspelt --plain is an error', () => refuses('card --plian', /--plian is not an option/));
test('a missing file is an error', () => refuses('absent', /absent was not found/));
test('the source is not a place for the output', () => refuses(`card new-path:./${SOURCE}`, /is the source itself/));
test('a misspelt option is an error', () => refuses('card no-remvoe', /no-remvoe is not an option/));
test('a misspelt flag is an error', () => refuses('card --no-remvoe', /--no-remvoe is not an option/));
test('the source stays if the output cannot be written', () =>
  refuses('card new-path:package.json/a.hbs', /package\.json/));

test('a link to the source is not a place for the output', () => {
  fs.symlinkSync('card.tsx', host.path(OUTPUT));
  return refuses('card', /is the source itself/);
});

test('a file that needs JavaScript is refused, with the line that does', () => {
  host.write({ [SOURCE]: NEEDS_JAVASCRIPT });
  return refuses('card', /card\.tsx:2:15: A function needs JavaScript[^]*> 2 \| +<b onClick/);
});

test('a refusal names the flags with which the file converts, and no others', async () => {
  host.write({ [SOURCE]: 'export default ({ user, onRemove }) => <b onClick={() => onRemove(user.id)} />;' });
  await refuses('card', /needs JavaScript[^]*--plain converts it[^]*--gts converts it/);
});

test('--gts writes .gjs where the app has no TypeScript, and names the callers that it left', async () => {
  host.write({
    [SOURCE]: 'export default ({ title, ...rest }: { title: string }) => <h1 {...rest}>{title.trim()}</h1>;',
    'app/components/page.hbs': '<p></p>\n<Card @title="a" />',
  });
  assert.match(
    await convert('card --gts'),
    /cannot build \.gts[^]*Card takes its other props as attributes.*\n +app\/components\/page\.hbs:2/,
  );
  assert.deepEqual(await written(), ['app/components/card.gjs', 'app/components/page.hbs']);
  assert.match(host.read('app/components/card.gjs'), /<h1 \.\.\.attributes>\{\{formatTitle @title\}\}<\/h1>/);
});

test('UTF-16 converts, and bytes that are not UTF-8 are refused', async () => {
  host.write({ [SOURCE]: Buffer.from('<p>café</p>', 'latin1') });
  await refuses('card', /not valid UTF-8/);
  host.write({ [SOURCE]: Buffer.from('\uFEFF<p>\r\n\tcafé\r\n</p>', 'utf16le') });
  await convert('card');
  assert.equal(host.read(OUTPUT), '<p>café</p>');
});

test('a folder converts what it can, leaves excluded files, and ends with a summary', async () => {
  host.write({
    'app/components/a/b.jsx': '<p />',
    'app/components/hard.jsx': NEEDS_JAVASCRIPT,
    'app/components/react/c.jsx': '<p />',
  });
  host.edit('ember-cli-build.js', (text) =>
    text.replace(/EmberApp\(defaults, \{/, `$& '${PACKAGE}': { exclude: 'app/components/react/**' },\n`),
  );
  const { status, output } = await host.attempt('ember g jsx-template-to-hbs app/components');
  assert.match(output, /hard\.jsx:2:15[^]*2 converted, 0 skipped, 1 failed\.\s*$/);
  assert.notEqual(status, 0);
  assert.deepEqual(
    await written(),
    ['a/b.hbs', 'card.hbs', 'hard.jsx', 'react/c.jsx'].map((file) => `app/components/${file}`),
  );
});

test('an app converts whole, imports and old layouts included, and renders the same', async () => {
  host.writeApp({
    'app/templates/application.tsx': `import Card from 'host/components/card';
      import { Badge } from '../components/ui/badge';
      import shout from '../helpers/shout';
      export default () => <main><Card title={shout('a')} /><Badge aria-label="b" /><Separate /><Pod /></main>;`,
    'app/components/ui/badge.jsx': `export const Badge = (props) => <b>{props['aria-label']}</b>;`,
    'app/helpers/shout.js': 'export default (word) => word.toUpperCase();',
    'app/templates/components/separate.jsx': '<i>{word}</i>',
    'app/components/separate.js': classWith(`word = 'c';`),
    'app/components/pod/template.jsx': '<u>{word}</u>',
    'app/components/pod/component.js': classWith(`word = 'd';`),
  });
  assert.match(await convert('app'), /5 converted, 0 skipped, 0 failed/);
  assert.ok(host.has('app/components/separate.hbs'));
  await host.run('ember build');
  await withSite(host.path('dist'), ({ page, url }) => page.goto(url).then(() => showsText(page, 'main', 'Abcd')));
});
