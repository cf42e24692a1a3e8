import { withSite } from '../tests/support/browser.mjs';
import { installedHost } from '../tests/support/hosts.mjs';
import { ratio } from './measure.mjs';

const APP = {
  'app/components/in-jsx.tsx': `export default ({ rows, selected, onSelect }) => (
    <table><tbody>
      {rows.map((row) => (
        <tr key={row.id} className={row.id === selected ? 'selected' : 'plain'}>
          <td>{row.id}</td>
          <td><a title={row.label} onClick={() => onSelect(row)}>{row.label}</a></td>
          <td>{row.isNew && <b>new</b>}</td>
        </tr>
      ))}
    </tbody></table>
  );`,
  'app/components/in-gjs.gjs': `import { fn } from '@ember/helper';
    import { on } from '@ember/modifier';
    const eq = (a, b) => a === b;
    <template>${`<table><tbody>
      {{#each @rows key="id" as |row|}}
        <tr class={{if (eq row.id @selected) "selected" "plain"}}>
          <td>{{row.id}}</td>
          <td><a title={{row.label}} {{on "click" (fn @onSelect row)}}>{{row.label}}</a></td>
          <td>{{#if row.isNew}}<b>new</b>{{/if}}</td>
        </tr>
      {{/each}}
    </tbody></table>`.replace(/\n\s*/g, '')}</template>`,
  'app/templates/application.gjs': `import { run } from '@ember/runloop';
    import { tracked } from '@glimmer/tracking';
    import InGjs from '../components/in-gjs';
    import InJsx from '../components/in-jsx';
    const state = new (class { @tracked jsx = []; @tracked gjs = []; })();
    const select = () => {};
    window.show = (side, rows) => run(() => (state[side] = rows));
    <template>
      <InJsx @rows={{state.jsx}} @selected={{5}} @onSelect={{select}} />
      <InGjs @rows={{state.gjs}} @selected={{5}} @onSelect={{select}} />
    </template>`,
};

/** Runs in the page: the time of each operation, until the DOM is written. */
function oneRound(side) {
  const timed = (rows) => {
    globalThis.gc();
    const start = performance.now();
    window.show(side, rows);
    return performance.now() - start;
  };
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, label: `row ${id}`, isNew: id % 3 === 0 }));
  const updated = rows.map((row) => ({ ...row, label: `${row.label}!` }));
  const times = { create: timed(rows), update: timed(updated), reorder: timed(updated.toReversed()) };
  if (document.querySelector('tr a').textContent !== 'row 999!') throw new Error(`${side} did not render`);
  window.show(side, []);
  return times;
}

async function measure({ page, url }) {
  await page.goto(url);
  await page.waitForSelector('table', { state: 'attached' });
  const rounds = { jsx: [], gjs: [] };
  for (let round = -10; round < 101; round++) {
    for (const side of round % 2 ? ['jsx', 'gjs'] : ['gjs', 'jsx']) {
      const times = await page.evaluate(oneRound, side);
      if (round >= 0) rounds[side].push(times);
    }
  }
  const all = (side, operation) => rounds[side].map((times) => times[operation]);
  return ['create', 'update', 'reorder'].map((operation) =>
    ratio(`${operation} 1,000 rows / hand-written .gjs`, all('jsx', operation), all('gjs', operation), 1.15),
  );
}

export default async function () {
  const host = await installedHost('vite-js');
  host.writeApp(APP);
  await host.run('vite build');
  return withSite(host.path('dist'), measure, ['--js-flags=--expose-gc']);
}
