import path from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../scripts/setup.mjs';
import { withSite } from '../tests/support/browser.mjs';
import { emptyHost, installedHost, PACKAGE } from '../tests/support/hosts.mjs';
import { ratio } from './measure.mjs';
import { APP, FUNCTIONS, REACT_MAIN } from './rows.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 61);

/** Runs in the page: the time of each operation on one table, until the DOM is written. */
function oneRound(name) {
  const flush = name.startsWith('react') ? window.inReact : window.inEmber;
  const timed = (change) => {
    globalThis.gc();
    const start = performance.now();
    flush(() => change(window.tables[name]));
    return performance.now() - start;
  };
  const show = (rows) => timed((table) => table.setRows(rows));
  const click = (link) => timed(() => link.click());
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, label: `row ${id}`, isNew: id % 3 === 0 }));
  const updated = rows.map((row) => ({ ...row, label: `${row.label}!` }));
  const changed = updated.with(999, { ...updated[999], label: 'changed' });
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
    return time;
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
      const all = (name) => results.get(name).map((times) => times[operation]);
      return ratio(`${what}: ${operation}`, all(ours), all(theirs), target);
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

const IN_ONE = { create: 1.1, 'update all': 1.1, 'select one': 1.1, 'change one': 1.1, reverse: 1.2, clear: 1.2 };
const EACH_ITS_OWN = { create: 1.25, 'change one': 1.25, 'click one': 1.25 };
const withoutTargets = (targets) => Object.fromEntries(Object.keys(targets).map((operation) => [operation]));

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
  const tables = ['function', 'gjs', 'template', 'reactFunction', 'memos', 'classes', 'reactMemos'];
  const rows = await race(page, oneRound, tables, ROUNDS);
  const readers = await race(page, contextRound, [1000, 10_000], Math.ceil(ROUNDS / 9));
  return [
    ...rows('rows in one function / .gjs', 'function', 'gjs', IN_ONE),
    ...rows('the same in React / .gjs', 'reactFunction', 'gjs', withoutTargets(IN_ONE)),
    ...rows('a memo function for each row / a class', 'memos', 'classes', EACH_ITS_OWN),
    ...rows('the same in React / a class', 'reactMemos', 'classes', withoutTargets(EACH_ITS_OWN)),
    ...rows('rows as a template / .gjs', 'template', 'gjs', { create: 1.15, 'update all': 1.15, reverse: 1.15 }),
    ...readers('10,000 readers of a context / 1,000', 10_000, 1000, { 'on first render': 13, 'on a later one': 13 }),
  ];
}

export default async function () {
  const host = await installedHost('vite-js');
  host.writeApp(APP);
  await host.run('vite build');
  return withSite(host.path('dist'), measure, ['--js-flags=--expose-gc']);
}
