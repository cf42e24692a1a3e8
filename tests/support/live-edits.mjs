// What a person does to files while a dev server runs.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from './process.mjs';
import { classWith } from './whole-app.mjs';

export const LIVE_APP = {
  'app/templates/application.hbs': '<p id="live"><Live /></p>',
  'app/components/live.jsx': '<>first</>',
};

const STATEFUL = `import { useState } from 'react';\nexport default () => { const [word] = useState('module'); return <>{word}</>; };`;

/** `shows` and `reports` wait for the page to have a text, and for an error that matches. */
export async function checkLiveEdits(t, host, page) {
  // The watcher drops a change that comes right after the last.
  const shows = (text) => page.shows(text).then(() => sleep(200));
  const reports = (pattern) => page.reports(pattern).then(() => sleep(200));
  const live = (extension) => `app/components/live.${extension}`;
  const rename = (from, to) => fs.renameSync(host.path(from), host.path(to));
  await shows('first');

  await t.test('an edit', async () => {
    host.write({ [live('jsx')]: '<>second</>' });
    await shows('second');
  });
  await t.test('from one output to the other, and back', async () => {
    host.write({ [live('jsx')]: STATEFUL });
    await shows('module');
    host.write({ [live('jsx')]: '<>{this?.word ?? "alone"}</>' });
    await shows('alone');
  });
  await t.test('a class comes, changes and goes', async () => {
    host.write({ [live('js')]: classWith(`word = 'class';`) });
    await shows('class');
    host.write({ [live('jsx')]: '<>{[this?.word].filter((word) => word).join() || "alone"} in a module</>' });
    await shows('class in a module');
    host.write({ [live('js')]: classWith(`word = 'edited';`) });
    await shows('edited in a module');
    host.remove(live('js'));
    await shows('alone in a module');
  });
  await t.test('an error, and its repair', async () => {
    host.write({ [live('jsx')]: 'export default () => (\n  <input>a</input>\n);' });
    await reports(/app\/components\/live\.jsx:2:3: <input> cannot have children[^]*Instead: Remove them/);
    host.write({ [live('jsx')]: '<>repaired</>' });
    await shows('repaired');
  });
  await t.test('an addition, and renames', async () => {
    host.write({ 'app/components/added.tsx': '<>added</>' });
    host.write({ [live('jsx')]: '<Added />' });
    await shows('added');
    rename(live('jsx'), live('tsx'));
    host.write({ [live('tsx')]: '<><Added />{" typed" as string}</>' });
    await shows('added typed');
    fs.mkdirSync(host.path('app/templates/components'), { recursive: true });
    rename('app/components/added.tsx', 'app/templates/components/added.tsx');
    host.write({ 'app/templates/components/added.tsx': '<>moved</>' });
    await shows('moved typed');
  });
  await t.test('a rival .hbs, then a deletion', async () => {
    host.write({ [live('hbs')]: 'handlebars' });
    await reports(/live\.tsx:1:1: This file and app\/components\/live\.hbs claim the same template/);
    host.remove(live('tsx'));
    await shows('handlebars');
  });
}

export const matchesSoon = (read, pattern) => eventually(async () => assert.match(await read(), pattern), 40);
