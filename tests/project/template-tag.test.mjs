// What `--gts` writes, reports and refuses. tests/support/template-tag-samples.mjs renders its results.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, test } from 'node:test';
import { load } from '../../load.js';
import { emptyHost } from '../support/hosts.mjs';

const { run } = load('blueprints/convert/run');
const { UNITLESS } = load('compiler/gts/output/helpers');
const { cssValue } = load('../addon/-private/dom/style');

const host = emptyHost(`template-tag-${process.pid}`);
after(() => host.remove('.'));

/** Converts an app of these components, and gives what was printed. */
async function convert(components, settings = { format: 'gts' }, emberVersion = '7.1.0') {
  host.remove('app');
  host.write({
    'tsconfig.json': '{}',
    'node_modules/ember-source/package.json': JSON.stringify({ version: emberVersion }),
    ...Object.fromEntries(Object.entries(components).map(([file, text]) => [`app/components/${file}`, text])),
  });
  const printed = [];
  const writeLine = (line) => printed.push(line);
  const project = {
    root: host.folder,
    pkg: { name: 'shop' },
    addons: [],
    config: () => ({ modulePrefix: 'shop' }),
    isEmberCLIAddon: () => false,
  };
  const all = { path: 'app/components', remove: true, write: true, rewrite: true, ...settings };
  await run(all, { project, ui: { writeLine, writeWarnLine: writeLine } }).catch(({ message }) => writeLine(message));
  return printed.join('\n');
}

/** A result on one line, without the marks that keep its lines joined. */
const result = (file) =>
  host
    .read(`app/components/${file}`)
    .replace(/\{\{~! ~\}\}|~/g, '')
    .replace(/\s+/g, ' ');

const REFUSED = {
  hook: [
    `import { useState } from 'react';\nexport default () => <p>{useState(0)[0]}</p>;`,
    /2:26: The hook `useState`/,
  ],
  clone: [
    `import { cloneElement } from 'react';\nexport default ({ icon }) => cloneElement(icon);`,
    /2:30: React's `cloneElement`/,
  ],
  suspense: [`import { Suspense } from 'react';\nexport default () => <Suspense />;`, /2:23: React's `Suspense`/],
  context: [`import { Theme } from '../theme';\nexport default () => <Theme.Provider value="a" />;`, /2:23: A context/],
  made: [`const make = () => () => <b />;\nconst B = make();\nexport default () => <B />;`, /3:23: A component that a/],
  called: [
    `const B = () => <b />;\nexport default () => <p title={String(B())} />;`,
    /2:39: A component that is called/,
  ],
  class: [`export default class {\n  render() { return <b />; }\n}`, /1:16: A class with JSX/],
  unknown: [`export default () => <Nowhere />;`, /1:23: The component `nowhere`, which was not found/],
  syntax: [`export default () => <b>;`, /1:25: .*syntax-error/],
};

test('a file that cannot convert is left, with its line and the reason, and its callers still convert', async () => {
  const sources = Object.fromEntries(Object.entries(REFUSED).map(([name, [source]]) => [`${name}.jsx`, source]));
  const printed = await convert({
    ...sources,
    'caller.jsx': `import Hook from './hook.jsx';\nexport default () => <Hook className="a" />;`,
  });
  for (const [name, [source, reason]] of Object.entries(REFUSED)) {
    assert.match(printed, new RegExp(`${name}\\.jsx:${reason.source}`));
    assert.equal(host.read(`app/components/${name}.jsx`), source);
  }
  assert.match(result('caller.gjs'), /'\.\/hook\.jsx'.*<Hook @className="a" \/>/);
  assert.match(printed, /still JSX.*\n +app\/components\/caller\.gjs:\d+ .*<Hook/);
});

test('a refusal to write .hbs names --gts only where that works', async () => {
  const printed = await convert(
    { 'a.jsx': 'export default () => <b onClick={() => alert(1)} />;', 'b.jsx': REFUSED.hook[0] },
    {},
  );
  const [, first, second] = printed.split(/^app\/components\/[ab]\.jsx/m);
  assert.match(first, /--gts converts it/);
  assert.doesNotMatch(second, /--gts|--plain/);
});

test('callers that convert together change to match, and the others are named', async () => {
  const printed = await convert({
    'card.tsx': 'export default ({ head, ...rest }: { head: unknown }) => <p {...rest}><b>{head}</b></p>;',
    'page.tsx': `import Card from './card.tsx';\nexport default () => <Card head={<i />} id="a" />;`,
    'old.hbs': '\n{{card}}',
    'stateful.jsx': `import Card from 'shop/components/card';\nexport default () => <Card head={useThing()} />;`,
  });
  assert.match(result('page.gts'), /'\.\/card\.gts'.*<Card id="a"> <:head><i><\/i><\/:head> <\/Card>/);
  assert.match(printed, /Card takes `head` as the block <:head>\.\n.*old\.hbs:2\n.*stateful\.jsx:1\n/);
});

test('each place that can differ is listed with its line in the result', async () => {
  const printed = await convert({
    'list.jsx': `export default ({ rows, note }) => (
      <ul>{rows.map((row) => <li key={row.id.trim()}>{Math.random()}</li>)}{note ? <li>{note}</li> : null}</ul>
    );`,
  });
  const lines = host.read('app/components/list.gjs').split('\n');
  const listed = (message) => lines[new RegExp(`${message}.*\\n.*list\\.gjs:(\\d+)`).exec(printed)[1] - 1].trim();
  assert.equal(listed('cannot compute a key'), '{{#each @rows as |row|}}');
  assert.equal(listed('an empty array'), '{{#if @note}}');
  assert.equal(listed('a boolean or an array'), '<li>{{@note}}</li>');
  assert.match(listed('not on each render'), /^<li>\{\{\(\w+\)\}\}<\/li>$/);
});

test("the dialect becomes Ember's own syntax again", async () => {
  const printed = await convert({
    '../helpers/format-date.js': '',
    'ui/badge.hbs': '',
    'bare.jsx': '<p attributes>{formatDate(props.day, named({ short: true }))}<Ui.Badge class="a" />{yield(1)}</p>',
    'spelt.jsx': `import { each, eachIn, identity, on, rawHtml, show, truthy } from 'ember-cli-jsx-templates';
      export default ({ rows, byName, html, onPick }) => (
        <ul {...on('change', onPick)}>
          {truthy(rows) && each(rows).map((row) => <li key={identity(row)}>{show(row)}</li>)}
          {eachIn(byName).map(([name, row]) => <li key={name}>{rawHtml(html)}{show(row)}</li>)}
        </ul>
      );`,
  });
  assert.match(printed, /2 converted/);
  assert.match(
    result('bare.gjs'),
    /import formatDate from '\.\.\/helpers\/format-date'; import UiBadge from '\.\/ui\/badge'|import UiBadge.*import formatDate/,
  );
  assert.match(
    result('bare.gjs'),
    /<p \.\.\.attributes> ?\{\{formatDate @day short=true\}\}<UiBadge class="a" \/>\{\{yield 1 ?\}\}/,
  );
  assert.match(
    result('spelt.gjs'),
    /<ul \{\{on "change" @onPick\}\}> \{\{#if @rows\}\} \{\{#each @rows as \|row\|\}\} <li>\{\{row\}\}<\/li>.*\{\{#each-in @byName as \|name row\|\}\} <li> ?\{\{\{@html\}\}\}/,
  );
  assert.doesNotMatch(result('spelt.gjs'), /ember-cli-jsx-templates/);
});

test('before Ember 7.1, a comparison is a function of the file, and a chosen tag needs its package', async () => {
  const printed = await convert(
    {
      'count.tsx': 'export default ({ n }: { n: number }) => <p>{n > 1 && <b>many</b>}</p>;',
      'box.tsx': `export default ({ as: Tag }: { as: 'a' | 'b' }) => <Tag />;`,
    },
    { format: 'gjs' },
    '5.12.0',
  );
  assert.match(result('count.gjs'), /const gt = \(a, b\) => a > b;.*\{\{#if \(gt @n 1\)\}\}/);
  assert.match(printed, /box\.tsx:1:53: A tag that is chosen at run time[^]*Install ember-element-helper/);
});

test('the example in docs/converting.md is what the converter writes', async () => {
  const page = fs.readFileSync(new URL('../../docs/converting.md', import.meta.url), 'utf8');
  const [, source, written] = /```tsx\n([^]*?)```[^]*?```gts\n([^]*?)```/.exec(page);
  await convert({ 'user-row.tsx': source });
  assert.equal(result('user-row.gts'), written.replace(/\s+/g, ' '));
});

test('the `css` of a result gives a number the unit that React does', () => {
  const properties = `animation-iteration-count aspect-ratio border-image-slice border-width column-count column-gap
    fill-opacity flex flex-basis flex-grow font-size font-weight grid-column grid-row-gap grid-row-start height
    line-height -webkit-line-clamp margin-top opacity order border scale stroke-width tab-size z-index --gap`;
  for (const property of properties.split(/\s+/))
    assert.equal(UNITLESS.test(property), cssValue(property, 1) === '1', property);
});
