import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { showsText } from '../support/browser.mjs';
import { devServer } from '../support/dev-server.mjs';
import { chosenHosts, installedHost } from '../support/hosts.mjs';
import { HOT_APP } from '../support/hot-app.mjs';
import { eventually } from '../support/process.mjs';

test('hot reloading', async (t) => {
  const host = await installedHost(chosenHosts.at(-1));
  host.writeApp(HOT_APP);
  const { page, url, errors, server } = await devServer(t, host);
  const shows = (selector, text) => showsText(page, selector, text, 10);
  const counts = () =>
    page.$$eval('button', (all) => Object.fromEntries(all.map(({ id, innerText }) => [id, +innerText])));
  const takeEffects = () => page.evaluate(() => window.effects.splice(0).sort());
  const isSamePage = () => page.evaluate(() => !!window.isSamePage);
  const replace = (text, from, to, ...more) => {
    assert.ok(text.includes(from), `${text} has ${from}`);
    return more.length ? replace(text.replace(from, to), ...more) : text.replace(from, to);
  };
  async function save(file, change) {
    // The watcher drops a change that comes right after the last, and must not see half of a file.
    await sleep(200);
    host.write({ 'tmp/saved': change(host.read(`app/${file}`)) });
    fs.renameSync(host.path('tmp/saved'), host.path(`app/${file}`));
  }
  const edit = (file, ...pairs) => save(file, (text) => replace(text, ...pairs));
  const restore = (file) => save(file, () => HOT_APP[`app/${file}`]);

  /** Clicks every counter, and then checks that only those in `resets` begin again. */
  const step = (name, act, { resets = [], reports } = {}) =>
    t.test(name, async () => {
      await page.evaluate(() => (window.isSamePage = true));
      await page.$$eval('button', (all) => all.forEach((button) => button.click()));
      const before = await counts();
      assert.ok(Object.values(before).every((count) => count > 0));
      await takeEffects();
      await act();
      assert.ok(await isSamePage(), 'the page has reloaded');
      assert.deepEqual(await counts(), { ...before, ...Object.fromEntries(resets.map((id) => [id, 0])) });
      const unexpected = errors.splice(0).filter((error) => !reports?.test(error));
      assert.deepEqual(unexpected, []);
    });
  const reloads = (name, act) =>
    t.test(name, async () => {
      await page.evaluate(() => (window.isSamePage = true));
      await act();
      await eventually(async () => assert.ok(!(await isSamePage())), 20);
      await shows('#page', '0');
      errors.length = 0;
    });

  page.setDefaultTimeout(10_000);
  await page.goto(url);
  await showsText(page, 'h2', 'Index controller', 60);
  assert.doesNotMatch(server.output, /optimized dependencies changed/);
  const COUNTERS = ['in-application', 'in-card', 'in-index', 'in-layout', 'invoked'];
  const EMBER_IN_PAGE = ['in-page', 'ember-in-layout'];

  await step('a function keeps its state and its elements, and its effects run again', async () => {
    await page.fill('[name=invoked]', 'typed');
    await edit('components/counter.tsx', '</p>', '<b>edited</b></p>');
    await shows('#in-layout ~ b', 'edited');
    assert.equal(await page.locator('.counter b').count(), COUNTERS.length);
    assert.equal(await page.inputValue(':focus'), 'typed');
    assert.deepEqual(await takeEffects(), COUNTERS.flatMap((id) => [`+${id}`, `-${id}`]).sort());
  });
  await step('its children keep theirs, Ember’s too, even if it is renamed', async () => {
    await edit('components/page.tsx', '<h5>Page', '<h5>Edited page', 'function Page', 'function Renamed');
    await shows('h5', 'Edited page');
    assert.deepEqual(await takeEffects(), []);
  });
  await step('a file that hands on another component', async () => {
    await edit('components/choice.tsx', 'default First', 'default Second');
    await shows('q', 'second');
  });
  await step('a custom hook’s users follow it', async () => {
    await edit('hooks/use-count.js', 'return [', "document.title = 'hook';\n  return [");
    await eventually(async () => assert.equal(await page.title(), 'hook'), 20);
  });
  await step(
    'other hooks remount a component',
    async () => {
      await edit('hooks/use-count.js', 'return [', 'useState();\n  return [');
      await shows('#invoked', '0');
    },
    { resets: COUNTERS },
  );
  await step('what is memoized is computed again, and a context reaches its users', async () => {
    await edit('components/fragile.tsx', 'whole', 'sound');
    await shows('#guarded', 'sound plain');
    await edit('contexts/theme.tsx', 'plain', 'dark');
    await shows('#guarded', 'sound dark');
  });

  await step('a template that Ember invokes, with its arguments, blocks and attributes', async () => {
    await page.fill('[name=in-card]', 'kept');
    await edit('components/card.tsx', '{title}</h3>', '{title} {subtitle}</h3>', '{ title,', '{ title, subtitle,');
    await shows('#card[data-marked] h3', 'Title Subtitle');
    await shows('#card footer', 'foot');
    assert.equal(await page.inputValue(':focus'), 'kept');
    assert.deepEqual(await takeEffects(), []);
  });
  await step('a template gains a hook', async () => {
    await edit(
      'components/card.tsx',
      '{subtitle}</h3>',
      "{useState('hook')[0]}</h3>",
      'export',
      "import { useState } from 'react';\nexport",
    );
    await shows('#card[data-marked] h3', 'Title hook');
    await shows('#card footer', 'foot');
  });
  await step(
    'and loses it',
    async () => {
      await restore('components/card.tsx');
      await shows('#card[data-marked] h3', 'Title');
    },
    { resets: ['in-card'] },
  );
  await step(
    'a template that a function renders',
    async () => {
      await edit('components/layout.tsx', 'Layout', 'Edited layout');
      await shows('h4', 'Edited layout');
      await edit('components/page.tsx', '<h5>Edited', '<h5>Later');
      await shows('h5', 'Later page');
      // Without a hook, it is the same component whichever way it is compiled.
      await edit(
        'components/layout.tsx',
        'Edited layout',
        '{Theme && "Function"}',
        'export',
        "import { Theme } from '../contexts/theme';\nexport",
      );
      await shows('h4', 'Function');
      await restore('components/layout.tsx');
      await shows('h4', 'Layout');
      assert.deepEqual(await takeEffects(), []);
    },
    { resets: ['ember-in-layout'] },
  );
  await step('the template of a class', async () => {
    await edit('components/paired.tsx', 'class <', '{props.name} <');
    await eventually(async () => assert.match(await page.textContent('#class'), /^argument/), 20);
    await edit(
      'components/paired.tsx',
      'onClick={this.add}',
      'onClick={() => void this.add()} title={`${new Date(0).getTime()}`}',
    );
    await page.waitForSelector('#paired[title="0"]');
  });
  const EMBER_IN_INDEX = ['beside', 'paired', ...EMBER_IN_PAGE];
  await step(
    'a route that is a template',
    async () => {
      await edit('templates/index.tsx', 'Index', 'Edited');
      await shows('h2[title=model]', 'Edited controller');
      await edit('templates/application.tsx', '<h1>App', '<h1>Edited');
      await shows('h1', 'Edited');
      // Vite runs the importers of an edited module again when their own importer is edited.
      assert.ok(!(await takeEffects()).includes('-in-application'));
    },
    { resets: EMBER_IN_INDEX },
  );
  await step(
    'a route becomes a function',
    async () => {
      await edit(
        'templates/index.tsx',
        'Edited',
        '{useState("Function")[0]}',
        'export',
        "import { useState } from 'react';\nexport",
      );
      await shows('h2[title=model]', 'Function controller');
    },
    { resets: EMBER_IN_INDEX },
  );
  await step('a route that is a function', async () => {
    await edit('templates/index.tsx', '</h2>', '!</h2>');
    await shows('h2', 'Function controller!');
  });
  await step(
    'one of Ember’s components, which only JSX renders in the end',
    async () => {
      await edit('components/clicks.gjs', '</button>', '</button><u>ember</u>');
      await shows('#beside + u', 'ember');
      await shows('#in-page + u', 'ember');
    },
    { resets: [...EMBER_IN_INDEX, 'invoked', 'in-card'] },
  );
  await t.test('a function that an edit removes is cleaned up', async () => {
    await takeEffects();
    await edit('templates/application.tsx', '<Counter id="in-application" />', '');
    await page.waitForSelector('#in-application', { state: 'detached' });
    assert.deepEqual(await takeEffects(), ['-in-application']);
  });

  await step(
    'after a syntax error, and after a module that throws',
    async () => {
      await edit('components/page.tsx', '</h5>', '</h6>');
      await page.waitForSelector('vite-error-overlay');
      await edit(
        'components/page.tsx',
        '</h6>',
        '</h5>',
        'export',
        "document.title = 'throws';\nnull.mistake;\nexport",
      );
      await eventually(async () => assert.equal(await page.title(), 'throws'), 20);
      await edit('components/page.tsx', 'null.mistake;', '', 'Later', 'Mended');
      await shows('h5', 'Mended page');
    },
    { reports: /mistake/ },
  );
  await step(
    'after an error that a boundary caught',
    async () => {
      await edit('components/fragile.tsx', "'sound'", 'null.mistake');
      await shows('#guarded', 'failed');
      await edit('components/fragile.tsx', 'null.mistake', "'mended'");
      await shows('#guarded', 'mended dark');
    },
    { reports: /mistake/ },
  );
  await step(
    'after an error that nothing caught',
    async () => {
      await edit('components/page.tsx', '<h5>', '<h5>{null.mistake}');
      await page.waitForSelector('h5', { state: 'detached' });
      await edit('components/page.tsx', '{null.mistake}Mended', 'Working');
      await shows('h5', 'Working page');
    },
    { resets: ['page', 'in-layout', ...EMBER_IN_PAGE], reports: /mistake/ },
  );

  await reloads('it reloads after an error from which Glimmer cannot recover', async () => {
    await edit('components/card.tsx', '{title}</h3>', '{title.mistake()}</h3>');
    await eventually(() => assert.match(errors.join(), /mistake/), 20);
    await edit('components/card.tsx', '.mistake()', '');
  });
  await reloads('for a named block that the last version did not take', async () => {
    await edit('components/card.tsx', '</footer>', '</footer><aside>{aside()}</aside>', '{ title,', '{ title, aside,');
    await shows('aside', 'aside');
  });
  await reloads('and for a file that Ember’s resolver finds', async () => {
    await edit('controllers/index.js', "'controller'", "'edited'");
    await shows('h2', 'Function edited!');
  });
});
