// What reaches the HTML when there is no browser. `npm run matrix` runs it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { installedHost } from '../support/hosts.mjs';

const TEMPLATE = `import { createContext, use, useEffect, useState } from 'react';
const Theme = createContext('light');
function Themed() {
  const [phase, setPhase] = useState('rendered');
  useEffect(() => setPhase('mounted'), []);
  return <em>{use(Theme)} {phase}</em>;
}
export default function () {
  const [rows] = useState([1, 2]);
  const [n] = useState(5);
  return <main>
    <ul className={'n' + n} aria-busy={n > 9} onClick={() => {}}>{rows.map((row) => <li key={row}>{Math.max(row, 2).toFixed(1)}</li>)}</ul>
    <p style={{ top: 1 }} dangerouslySetInnerHTML={{ __html: '<b>' + n + '</b>' }} />
    <input value={n} disabled={n > 1} defaultChecked />
    <i style={{ top: n }} {...{ ['i' + 'd'.repeat(n - 4)]: 'a' }} /><canvas width={n} />
    <select value={n}><option>5</option></select>
    <Theme value="dark"><Themed /></Theme>
  </main>;
}`;

/** The request `/?fail=1` throws below a provider. */
const REQUESTS = {
  'app/utils/user.js': `import { createContext } from 'ember-cli-jsx-templates/hooks';
    export const User = createContext('nobody');`,
  'app/controllers/application.js': `import Controller from '@ember/controller';
    export default class extends Controller { queryParams = ['fail']; fail = ''; }`,
  'app/components/faulty.js': `import Component from '@glimmer/component';
    export default class extends Component { constructor(...args) { super(...args); throw new Error('faulty'); } }`,
  'app/components/signed-in.jsx': `import { User } from '../utils/user';
    export default () => <User value="first visitor"><Faulty /></User>;`,
  'app/components/visitor.jsx': `import { use } from 'react';
    import { User } from '../utils/user';
    export default () => <output>{use(User)}</output>;`,
  'app/templates/application.hbs': '{{#if this.fail}}<SignedIn />{{/if}}<Visitor /><Page />',
};

const SERVER = `const server = new (require('fastboot'))({ distPath: 'dist' });
  (async () => {
    const pages = [];
    for (const url of process.argv.slice(2)) {
      const visit = server.visit(url, { request: { headers: {} }, response: {} });
      pages.push(await visit.then((page) => page.html(), (error) => error.message));
    }
    require('fs').writeFileSync('pages.json', JSON.stringify(pages));
  })();`;

test('FastBoot', async (t) => {
  const host = await installedHost('classic-5.12', 'ember-cli-fastboot@4', 'fastboot@4');
  host.writeApp({ ...REQUESTS, 'app/components/page.jsx': TEMPLATE, 'server.js': SERVER });
  await host.run('ember build');
  await host.run('node server.js / "/?fail=1" /');
  const [first, failed, later] = JSON.parse(host.read('pages.json')).map((html) => html.replace(/<!--.*?-->/g, ''));

  await t.test('renders all but what modifiers apply', () => {
    assert.equal(
      /<main>.*<\/main>/s.exec(first)[0],
      '<main><ul class="n5" aria-busy="false"><li>2.0</li><li>2.0</li></ul><p style="top: 1px"><b>5</b></p>' +
        '<input value="5" disabled checked><i style="top: 5px" id="a"></i><canvas></canvas><select><option>5</option></select><em>dark rendered</em></main>',
    );
  });

  await t.test('keeps nothing of a request that failed', () => {
    assert.equal(failed, 'faulty');
    assert.match(later, /<output>nobody<\/output>/);
  });
});
