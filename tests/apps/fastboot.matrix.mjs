// What reaches the HTML when there is no browser. `npm run matrix` runs it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withSite } from '../support/browser.mjs';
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

const CORNERS = `import { Activity, lazy, Suspense, useEffect, useId, useRef, useState } from 'react';
const Later = lazy(() => new Promise(() => {}));
export default function ({ children }) {
  const link = useRef(null);
  const [count, setCount] = useState(0);
  useEffect(() => void (window.linkHref = link.current.getAttribute('href')), []);
  return <article>
    <label id={useId()} />
    <a ref={link} href="/x" className="y">link</a>
    <u {...{ style: { color: 'red; position: fixed', top: 1, content: '";"' } }} />
    <style>{'ul > li::after { content: "</style>" }'}</style>
    <script type="application/ld+json">{JSON.stringify({ name: 'a & </script>' })}</script>
    <Suspense fallback={<i>wait</i>}><Later /></Suspense>
    <Activity mode="hidden"><hr /></Activity>
    <button onClick={() => setCount(count + 1)}>{count}</button>
    <nav>{children}<Styled /></nav>
    <title>From JSX</title><meta name="dish" content="tea" />
  </article>;
}`;

const FILES = {
  'app/components/page.jsx': TEMPLATE,
  'app/components/corners.jsx': CORNERS,
  'app/components/styled.jsx': `export default () => <style>{'a > b {}'}</style>;`,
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
  // The request `/?fail=1` throws below a provider.
  'app/templates/application.hbs':
    '<div id="root">{{#if this.fail}}<SignedIn />{{/if}}<Visitor /><Page /><Corners><b>block</b></Corners><p>after</p></div>',
  'server.js': `const server = new (require('fastboot'))({ distPath: 'dist' });
    (async () => {
      const pages = [];
      for (const url of process.argv.slice(2)) {
        const visit = server.visit(url, { request: { headers: {} }, response: {}, resilient: true });
        pages.push(await visit.then((page) => page.html()));
      }
      require('fs').writeFileSync('pages.json', JSON.stringify(pages));
    })();`,
};

const withoutComments = (html) => html.replace(/<!--.*?-->/g, '');
const elementIn = (html, tag) => new RegExp(`<${tag}[ >].*?</${tag}>`, 's').exec(withoutComments(html))?.[0];

test('FastBoot', async (t) => {
  const host = await installedHost('classic-5.12', 'ember-cli-fastboot@4', 'fastboot@4');
  host.writeApp(FILES);
  await host.run('ember build');
  const visit = async (urls, env) => {
    await host.run(`node server.js ${urls}`, env);
    return JSON.parse(host.read('pages.json'));
  };
  const [first, failed, later] = await visit('/ "/?fail=1" /');

  await t.test('renders all but what modifiers apply', () => {
    assert.equal(
      elementIn(first, 'main'),
      '<main><ul class="n5" aria-busy="false"><li>2.0</li><li>2.0</li></ul><p style="top: 1px"><b>5</b></p>' +
        '<input disabled value="5" checked><i style="top: 5px" id="a"></i><canvas width="5"></canvas><select><option>5</option></select><em>dark rendered</em></main>',
    );
  });

  await t.test('keeps each style to one declaration, and raw text raw, and sends fallbacks', () => {
    assert.equal(
      elementIn(first, 'article'),
      '<article><label id="_r_0_"></label><a href="/x" class="y">link</a><u style="top: 1px; content: &quot;;&quot;"></u>' +
        '<style>ul > li::after { content: "\\3c /style>" }</style>' +
        '<script type="application/ld+json">{"name":"a & \\u003c/script>"}</script>' +
        '<i>wait</i><button>0</button><nav><b>block</b><style>a > b {}</style></nav></article>',
    );
    assert.match(elementIn(first, 'head'), /<meta name="dish" content="tea".*<title>From JSX<\/title>/s);
  });

  await t.test('keeps nothing of an earlier request, even one that failed', () => {
    assert.equal(elementIn(failed, 'output'), undefined);
    assert.equal(elementIn(later, 'output'), '<output>nobody</output>');
    assert.equal(later, first);
  });

  await t.test('rehydrates to what the browser renders by itself', async () => {
    const [serialized] = await visit('/', { EXPERIMENTAL_RENDER_MODE_SERIALIZE: 'true' });
    assert.match(serialized, /<!--%\+b:0%-->/);
    host.write({
      'dist/rehydrated.html': serialized.replace(
        '<head>',
        '<head><script>history.replaceState(null, "", "/")</script>',
      ),
    });
    await withSite(host.path('dist'), async ({ page, url, errors }) => {
      const shown = async (path) => {
        await page.goto(url + path);
        await page.waitForFunction(() => window.linkHref === '/x');
        await page.click('button');
        const read = () => [
          document.body.querySelectorAll('#root').length,
          document.querySelectorAll('[name=dish]').length,
          document.getElementById('root').innerHTML,
        ];
        const [roots, metas, html] = await page.evaluate(read);
        return [roots, metas, await page.title(), withoutComments(html)];
      };
      const plain = await shown('/');
      assert.match(plain[3], /<button>1<\/button>/);
      assert.deepEqual(await shown('/rehydrated.html'), plain);
      assert.deepEqual(errors, []);
    });
  });
});
