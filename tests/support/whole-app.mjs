// An app that uses every place where a template may stand. Both builds must make the same of it.
import assert from 'node:assert/strict';
import { showsText } from './browser.mjs';
import { PACKAGE } from './hosts.mjs';

export const classWith = (members) =>
  `import Component from '@glimmer/component';\nexport default class extends Component { ${members} }\n`;
const controller = (word) =>
  `import Controller from '@ember/controller';\nexport default class extends Controller { word = '${word}'; }`;
const route = `import Route from '@ember/routing/route';\nexport default class extends Route { model = () => ({ id: 7 }); }`;
const SAVED = 'export default () => (\n\t<p className="saved">\n\t\tZoë 日本語{`a\nb`}\n\t</p>\n);\n';

export const THROWING = `export default function Throws() {
  const fail = () => {
    throw new Error('from line 3');
  };
  return <button id="throws" onClick={fail}>throw</button>;
}`;

const APP = {
  'templates/application.tsx': `import { LinkTo } from '@ember/routing';
    import Spaced from '../components/with space/naïve';
    import { ErrorBoundary, Suspense, useService } from '${PACKAGE}/hooks';
    import { Place } from '../utils/place';
    export default function () {
      const { currentURL } = useService('router');
      const outlet = <ErrorBoundary resetKeys={[currentURL]} fallback={(error) => <p id="route">{error.message}</p>}>
        <Suspense fallback={<p id="route">waiting</p>}><Outlet /></Suspense>
      </ErrorBoundary>;
      return <><h1>{this.word}</h1><LinkTo route="plain">plain</LinkTo><FromHbs /><FromGjs /><UsesOthers /><Throws /><Spaced /><Place value="outlet">{outlet}</Place></>;
    }`,
  'controllers/application.js': controller('application'),
  'templates/plain.jsx': '<p id="route">{this.word} {props.model.id}</p>',
  'controllers/plain.js': controller('plain'),
  'routes/plain.js': route,
  'templates/scripted.tsx': `export default function ({ model }: { model: object }) { return <p id="route">{[this.word].map((w) => w.trim()).join()} {model.id}</p>; }`,
  'controllers/scripted.js': controller('scripted'),
  'routes/scripted.js': route,
  'utils/place.js': `import { createContext } from '${PACKAGE}/hooks';\nexport const Place = createContext('nowhere');`,
  'templates/hooked.jsx': `import { useContext, useEffect, useState } from 'react';
    import { Place } from '../utils/place';
    export default function () {
      const [phase, setPhase] = useState('rendered');
      useEffect(() => setPhase('mounted'), []);
      return <p id="route">{useContext(Place)} {phase}</p>;
    }`,
  'routes/failing.js': `import Route from '@ember/routing/route';
    export default class extends Route { model = () => ({ later: new Promise((_, reject) => (window.fail = reject)) }); }`,
  'templates/failing.jsx': `import { use } from 'react';
    export default ({ model }) => <p id="route">{use(model.later)}</p>;`,
  'templates/slip.jsx': '<p id="route">slip{cuont}</p>',
  'templates/scripted-slip.jsx': '<p id="route" onClick={() => 1}>slip{cuont}{word}</p>',
  'controllers/scripted-slip.js': controller(''),
  'pod/template.jsx': '<p id="route">pod route</p>',

  'components/from-hbs.hbs': `<p id="by-name"><Flat /> <Ui::Nested /> <Folder /> <Paired /> <Separate /> <Stateful /></p>
    <p id="addon"><AddonPlain /> <AddonStateful /> <AddonSeparate /> <AddonLayout /> <AddonInApp /></p>
    <SavedCrlf /><SavedBom /><SavedLe /><SavedBe />`,
  'components/flat.jsx': '<>flat</>',
  'components/ui/nested.tsx': 'export const Nested = (): unknown => <>nested</>;',
  'components/folder/index.jsx': '<>index</>',
  'components/paired.jsx': '<>{word}</>',
  'components/paired.js': classWith(`word = 'paired';`),
  'templates/components/separate.tsx': '<>{this.word}</>',
  'components/separate.js': classWith(`word = 'separate';`),
  'components/stateful.tsx': `import { useState } from 'react';\nexport default () => { const [word] = useState('state'); return <>{word}</>; };`,
  'components/from-gjs.gjs': `import { asComponent } from '${PACKAGE}';
    import Flat from './flat';
    import Paired from './paired';
    import Separate from 'host/components/separate';
    import Bare from './stateful';
    import { Nested } from './ui/nested';
    const Stateful = asComponent(Bare);
    <template><p id="from-gjs"><Flat /> <Nested /> <Paired /> <Separate /> <Stateful /></p></template>`,
  'components/leaf.gjs': '<template><b>{{yield "gjs"}}</b></template>',
  'components/uses-others.jsx': `import { Input } from '@ember/component';
    import { useState } from 'react';
    import { isEqual } from 'test-library';
    import Leaf from './leaf';
    import '../utils/effect';
    export default function () {
      const [lazy, setLazy] = useState('click');
      const load = async () => setLazy((await import('test-library/lazy')).word);
      return <p id="others" onClick={load}><Leaf>{(word) => word}</Leaf> {isEqual(1, 1) && 'npm'} {window.effect} {lazy}<Input value="in" /></p>;
    }`,
  'utils/effect.js': `window.effect = 'effect';`,
  'components/throws.tsx': THROWING,

  'components/saved-crlf.jsx': SAVED.replaceAll('\n', '\r\n'),
  'components/saved-bom.jsx': `\uFEFF${SAVED}`,
  'components/saved-le.jsx': Buffer.from(`\uFEFF${SAVED}`, 'utf16le'),
  'components/saved-be.jsx': Buffer.from(`\uFEFF${SAVED}`, 'utf16le').swap16(),
  'components/with space/naïve.jsx': SAVED,
  'react/chart.tsx': `import { ViewTransition } from 'react';\nexport default () => <ViewTransition />;`,
};

const TESTS = {
  'integration/written-in-test.tsx': `import { module, test } from 'qunit';
    import { setupRenderingTest } from 'ember-qunit';
    import { click, render } from '@ember/test-helpers';
    import Flat from 'host/components/flat';
    module('in tsx', function (hooks) {
      setupRenderingTest(hooks);
      test('renders JSX with its scope', async function (assert) {
        const word: string = 'local';
        this.set('own', 'own');
        await render(<p onClick={() => assert.step('clicked')}><Flat /> {word} {this.own} <Paired /></p>);
        await click('p');
        assert.dom('p').hasText('flat local own paired');
        assert.verifySteps(['clicked']);
      });
    });`,
  'integration/with-helpers-test.jsx': `import { module, test } from 'qunit';
    import { setupRenderingTest } from 'ember-qunit';
    import { clearRender, click, fillIn, render, select, setupOnerror, typeIn } from '@ember/test-helpers';
    import { lazy, Suspense, use, useEffect, useState } from 'react';
    function Form({ step }) {
      const [form, setForm] = useState({ text: '', size: 's', agreed: false });
      const change = ({ target: { name, type, value, checked } }) => {
        const next = type === 'checkbox' ? checked : value;
        step(name + ' ' + next);
        setForm({ ...form, [name]: next });
      };
      return <form>
        <input name="text" value={form.text} onChange={change} />
        <input name="agreed" type="checkbox" checked={form.agreed} onChange={change} />
        <select name="size" value={form.size} onChange={change}><option>s</option><option>m</option></select>
        <output>{Object.values(form).join()}</output>
      </form>;
    }
    function Countdown({ step }) {
      const [left, setLeft] = useState(3);
      useEffect(() => { if (left > 0) setLeft(left - 1); }, [left]);
      useEffect(() => () => step('left'), []);
      return <button onClick={() => setLeft(5)}>{left}</button>;
    }
    module('test helpers', function (hooks) {
      setupRenderingTest(hooks);
      test('fire each handler once', async function (assert) {
        await render(<Form step={(text) => assert.step(text)} />);
        await fillIn('[name=text]', 'a');
        await typeIn('[name=text]', 'bc', { delay: 0 });
        await click('[name=agreed]');
        await select('select', 'm');
        assert.verifySteps(['text a', 'text ab', 'text abc', 'agreed true', 'size m']);
        assert.dom('output').hasText('abc,m,true');
      });
      test('wait for lazy, and not for other promises', async function (assert) {
        const Later = lazy(() => new Promise((resolve) => setTimeout(resolve, 50, { default: () => 'loaded' })));
        const never = new Promise(() => {});
        const Never = () => use(never);
        await render(<p><Suspense><Later /></Suspense> <Suspense fallback="waiting"><Never /></Suspense></p>);
        assert.dom('p').hasText('loaded waiting');
      });
      test('see an error that nothing catches, with its components', async function (assert) {
        const Cracked = Object.assign(() => null.length, { displayName: 'Cracked' });
        const caught = new Promise((resolve) => setupOnerror(resolve));
        await render(<p><Cracked /></p>);
        assert.true(/at Cracked\\s+at p/.test((await caught).stack));
      });
      test('wait for effects', async function (assert) {
        await render(<Countdown step={(text) => assert.step(text)} />);
        assert.dom('button').hasText('0');
        await click('button');
        assert.dom('button').hasText('0');
        await clearRender();
        assert.verifySteps(['left']);
      });
    });`,
};

const reExport = (name) => ({
  [`app/components/${name}.js`]: `export { default } from 'tsx-addon/components/${name}';`,
});
const ADDON = {
  'addon/components/addon-plain.tsx': 'export default ({ n = 1 }: { n?: number }) => <>plain{n + 1}</>;',
  'addon/components/addon-stateful.tsx': `import { useState } from 'react';
    const Box = ({ slot }) => <>{slot}</>;
    export default () => { const [word] = useState('state'); return <Box slot={<b>{word}</b>} />; };`,
  'addon/components/addon-separate.js': classWith(`word = 'separate';`),
  'addon/templates/components/addon-separate.jsx': '<>{word}</>',
  'addon/components/addon-layout.js': `import Component from '@ember/component';
    import layout from '../templates/components/addon-layout';
    export default class extends Component { layout = layout; word = 'layout'; }`,
  'addon/templates/components/addon-layout.jsx': '<>{word}</>',
  'app/components/addon-in-app.tsx': '<>in-app</>',
  ...Object.assign({}, ...['addon-plain', 'addon-stateful', 'addon-separate', 'addon-layout'].map(reExport)),
};

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, content]) => [`${folder}/${file}`, content]));

export async function writeWholeApp(host) {
  await host.run(
    'ember generate jsx-component made-plain --no-lint-fix && ember generate jsx-component made-class --class --no-lint-fix',
  );
  host.writeApp({ ...below('app', APP), ...below('tests', TESTS) });
  host.edit(host.has('app/router.js') ? 'app/router.js' : 'app/router.ts', (text) =>
    text.replace(
      /map\(function \(\) \{/,
      `$& for (const name of ['plain', 'scripted', 'hooked', 'failing', 'slip', 'scripted-slip', 'pod']) this.route(name);\n`,
    ),
  );
  host.addAddon(
    'tsx-addon',
    { [PACKAGE]: '*', 'ember-cli-babel': '*', 'ember-cli-htmlbars': '*', '@glimmer/component': '*' },
    ADDON,
  );
  host.write(
    below('node_modules/test-library', {
      'package.json': '{ "name": "test-library", "version": "1.0.0" }',
      'index.js': 'export const isEqual = Object.is;',
      'lazy.js': `export const word = 'lazy';`,
    }),
  );
  host.editManifest((devDependencies) => (devDependencies['test-library'] = '1.0.0'));
}

export async function checkWholeApp(t, { page, url, errors }) {
  const shows = (selector, text) =>
    showsText(page, selector, text, errors.length ? 0 : 30).catch((error) => Promise.reject(errors[0] ?? error));
  await page.goto(url);
  await shows('h1', 'application');
  await t.test('.hbs finds components by name', () => shows('#by-name', 'flat nested index paired separate state'));
  await t.test('.gjs imports them', () => shows('#from-gjs', 'flat nested paired separate state'));
  await t.test('an addon written in .tsx renders', () => shows('#addon', 'plain2 state separate layout in-app'));
  await t.test('a module imports what a .js file can', async () => {
    await shows('#others', 'gjs npm effect click');
    assert.equal(await page.inputValue('#others input'), 'in');
    await page.click('#others b');
    await shows('#others', 'gjs npm effect lazy');
  });
  await t.test('files render the same, however they are saved', async () => {
    assert.deepEqual(await page.locator('.saved').allTextContents(), Array(5).fill('Zoë 日本語a\nb'));
  });
  await t.test('route templates have `this` and the model', async () => {
    await page.click('a');
    await shows('#route', 'plain 7');
    await page.goto(`${url}/scripted`);
    await shows('#route', 'scripted 7');
    await page.goto(`${url}/pod`);
    await shows('#route', 'pod route');
  });
  await t.test('a route template has hooks, and context reaches it through the outlet', async () => {
    await page.goto(`${url}/hooked`);
    await shows('#route', 'outlet mounted');
  });
  await t.test('boundaries around the outlet cover a route that waits, and then fails', async () => {
    await page.goto(`${url}/failing`);
    await shows('#route', 'waiting');
    await page.evaluate(() => window.fail(new Error('no such post')));
    await shows('#route', 'no such post');
    await page.click('a');
    await shows('#route', 'plain 7');
  });
  assert.deepEqual(errors, []);
}

/** Only a development build looks for these. */
export async function checkSlips({ page, url }) {
  const warnings = [];
  page.on('console', (message) => warnings.push(...(/app\/templates.*no such property/.exec(message.text()) ?? [])));
  for (const route of ['slip', 'scripted-slip']) {
    await page.goto(`${url}/${route}`);
    await showsText(page, '#route', 'slip');
  }
  assert.deepEqual(
    warnings,
    ['slip.jsx:1:20', 'scripted-slip.jsx:1:38'].map(
      (place) => `app/templates/${place}: cuont is not declared, and the route's controller has no such property`,
    ),
  );
}

export async function checkTestPage({ page, url }) {
  await page.route('**/testem.js', (route) => route.fulfill({ body: '', contentType: 'text/javascript' }));
  await page.goto(`${url}/tests/index.html`);
  await page.waitForSelector('#qunit-banner.qunit-pass, #qunit-banner.qunit-fail', { timeout: 90_000 });
  assert.deepEqual(await page.locator('#qunit-tests > .fail').allTextContents(), []);
  const passed = await page.locator('#qunit-tests > .pass .module-name').allTextContents();
  for (const name of [
    'in tsx',
    'test helpers',
    'Integration | Component | made-plain',
    'Integration | Component | made-class',
  ])
    assert.ok(passed.includes(name), name);
}
