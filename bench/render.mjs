import path from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../scripts/setup.mjs';
import { withSite } from '../tests/support/browser.mjs';
import { emptyHost, installedHost, PACKAGE } from '../tests/support/hosts.mjs';
import { ratio } from './measure.mjs';
import { APP, FUNCTION_NAMES, FUNCTIONS, REACT_MAIN } from './rows.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 21);

/** Runs in the page: the time of each operation on one table, until the DOM is written, and until it is laid out. */
function oneRound(contender) {
  const [, name, length = 1000] = /^(.*?)(?: (\d+))?$/.exec(contender);
  const flush = name.startsWith('react') ? window.inReact : window.inEmber;
  const timed = (change) => {
    globalThis.gc();
    const start = performance.now();
    flush(() => change(window.tables[name]));
    const script = performance.now() - start;
    void document.body.offsetHeight;
    return { script, layout: performance.now() - start };
  };
  const show = (rows) => timed((table) => table.setRows(rows));
  const click = (link) => timed(() => link.click());
  const rows = Array.from({ length }, (_, id) => ({ id, label: `row ${id}`, isNew: id % 3 === 0 }));
  const updated = rows.map((row) => ({ ...row, label: `${row.label}!` }));
  const changed = updated.with(-1, { ...updated.at(-1), label: 'changed' });
  const times = {
    create: show(rows),
    'update all': show(updated),
    'select one': timed((table) => table.select?.(5)),
    'change one': show(changed),
    'click one': click(document.querySelector('tr:last-child a')),
    reverse: show(changed.toReversed()),
  };
  if (document.querySelector('tr a').textContent !== 'changed') throw new Error(`${name} did not render`);
  times.clear = show([]);
  timed((table) => table.select?.(undefined));
  return times;
}

/** Runs in the page: readers that come with their provider, and readers that come after it. */
function contextRound(length) {
  const { setRows, select } = window.tables.context;
  const rows = Array.from({ length }, (_, id) => ({ id, label: 'row ' }));
  const timed = () => {
    globalThis.gc();
    const start = performance.now();
    window.inEmber(() => setRows(rows));
    const time = performance.now() - start;
    if (document.querySelector('tr:last-child a').textContent !== 'row km') throw new Error('no context');
    window.inEmber(() => setRows([]));
    return { script: time };
  };
  const first = timed();
  window.inEmber(() => select(true));
  const later = timed();
  window.inEmber(() => select(false));
  return { 'on first render': first, 'on a later one': later };
}

/** The contenders take turns, starting with another one in each round. */
async function race(page, round, contenders, rounds) {
  const results = new Map(contenders.map((name) => [name, []]));
  for (let at = -Math.ceil(rounds / 6); at < rounds; at++) {
    for (const name of at % 2 ? contenders : contenders.toReversed()) {
      const times = await page.evaluate(round, name);
      if (at >= 0) results.get(name).push(times);
    }
  }
  return (what, ours, theirs, targets) =>
    Object.entries(targets).map(([operation, target]) => {
      const all = (name, until) => results.get(name).map((times) => times[operation][until]);
      const compare = (name, until, limit) =>
        ratio(`${what}: ${operation}`, all(name, until), all(theirs, until), limit);
      const row = compare(ours, 'script', target);
      if (all(ours, 'layout')[0]) row['with layout'] = compare(ours, 'layout').result;
      if (results.has(`react ${ours}`)) row.React = compare(`react ${ours}`, 'script').result;
      if (row.React) row['React with layout'] = compare(`react ${ours}`, 'layout').result;
      return row;
    });
}

function reactBundle() {
  const host = emptyHost('bench-react');
  host.write({ ...FUNCTIONS, 'main.jsx': REACT_MAIN });
  return buildSync({
    entryPoints: [host.path('main.jsx')],
    absWorkingDir: root,
    nodePaths: [path.join(root, 'node_modules')],
    alias: { [`${PACKAGE}/hooks`]: 'react' },
    jsx: 'automatic',
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text;
}

/** Runs in the page: the megabytes by which the heap grows over ten rounds of creating and clearing. */
function heapGrowth(name) {
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, label: `row ${id}`, isNew: id % 3 === 0 }));
  const heapAfterRounds = () => {
    for (let round = 0; round < 10; round++)
      for (const shown of [rows, []]) window.inEmber(() => window.tables[name].setRows(shown));
    void document.body.offsetHeight;
    globalThis.gc({ type: 'major', execution: 'sync', flavor: 'last-resort' });
    return performance.memory.usedJSHeapSize / 1e6;
  };
  const before = heapAfterRounds();
  return heapAfterRounds() - before;
}

const targets = (create, update, clear) => ({
  create,
  'update all': update,
  'select one': update,
  reverse: update,
  clear,
});
const EACH_ITS_OWN = { create: 1.25, 'change one': 1.25, 'click one': 1.25 };
/** The ways of writing rows: the table, the same in .gjs, and the targets. */
const KINDS = {
  'bare markup': ['function', 'gjs', targets(0.8, 1.1, 1.1)],
  'a design system': ['design', 'gjsDesign', targets(0.8, 1.2, 1.5)],
  'the same by createElement': ['calls', 'gjsDesign', targets(0.8, 1.2, 1.5)],
  wrappers: ['wrappers', 'gjsWrappers', targets(1.3, 1.3, 2)],
  'a memo function for each row': ['memos', 'classes', EACH_ITS_OWN],
  'a template': ['template', 'gjs', { create: 1.15, 'update all': 1.15, reverse: 1.15 }],
};
const SCALED = ['function', 'design', 'wrappers'];

export async function measure({ page, url }) {
  // Only an isolated page has a clock that is finer than a tenth of a millisecond.
  await page.route(`${url}/`, async (route) => {
    const response = await route.fetch();
    const isolation = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
    await route.fulfill({ response, headers: { ...response.headers(), ...isolation } });
  });
  await page.goto(url);
  await page.waitForSelector('table', { state: 'attached' });
  await page.addScriptTag({ content: reactBundle() });
  const kinds = Object.entries(KINDS);
  const tables = [
    ...kinds.flatMap(([, [ours, theirs]]) => [ours, theirs]),
    ...FUNCTION_NAMES.map((name) => `react ${name}`),
  ];
  const rows = await race(page, oneRound, [...new Set(tables)], ROUNDS);
  const fewRounds = Math.ceil(ROUNDS / 7);
  const scaled = await race(
    page,
    oneRound,
    SCALED.flatMap((name) => [name, `${name} 10000`]),
    fewRounds,
  );
  const readers = await race(page, contextRound, [1000, 10_000], fewRounds);
  const heaps = [];
  for (const name of SCALED) {
    const growth = await page.evaluate(heapGrowth, name);
    heaps.push({
      what: `heap after 10,000 more rows: ${name}`,
      result: `${growth.toFixed(2)} MB`,
      target: '1 MB',
      holds: growth < 1,
    });
  }
  return [
    ...kinds.flatMap(([what, [ours, theirs, limits]]) => rows(`${what} / .gjs`, ours, theirs, limits)),
    ...SCALED.flatMap((name) => scaled(`10,000 rows / 1,000, ${name}`, `${name} 10000`, name, targets(13, 13, 13))),
    ...readers('10,000 readers of a context / 1,000', 10_000, 1000, { 'on first render': 13, 'on a later one': 13 }),
    ...heaps,
  ];
}

export default async function () {
  const host = await installedHost('vite-js');
  host.writeApp(APP);
  await host.run('vite build');
  return withSite(host.path('dist'), measure, ['--js-flags=--expose-gc', '--enable-precise-memory-info']);
}
