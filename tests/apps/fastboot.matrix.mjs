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

const VISIT = `new (require('fastboot'))({ distPath: 'dist' }).visit('/', { request: { headers: {} }, response: {} }).then((page) => page.html()).then(console.log)`;

test('FastBoot renders all but what modifiers apply', async () => {
  const host = await installedHost('classic-5.12', 'ember-cli-fastboot@4', 'fastboot@4');
  host.writeApp({ 'app/templates/application.jsx': TEMPLATE });
  await host.run('ember build');
  const [main] = /<main>.*<\/main>/s.exec(await host.run(`node -e "${VISIT}"`));
  assert.equal(
    main.replace(/<!--.*?-->/g, ''),
    '<main><ul class="n5" aria-busy="false"><li>2.0</li><li>2.0</li></ul><p style="top: 1px"><b>5</b></p>' +
      '<input value="5" disabled checked><i style="top: 5px" id="a"></i><canvas></canvas><select><option>5</option></select><em>dark rendered</em></main>',
  );
});
