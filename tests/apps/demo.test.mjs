import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { root } from '../../scripts/setup.mjs';
import { openPage } from '../support/browser.mjs';
import { eventually, freePort, start } from '../support/process.mjs';

let server, browser, page, url;

before(async () => {
  const port = await freePort();
  url = `http://127.0.0.1:${port}/`;
  server = start(`npm start -- --host 127.0.0.1 --port ${port} --no-live-reload`, root);
  browser = await openPage();
  page = browser.page;
  await server.prints(/Build successful|Build Error/);
  assert.match(server.output, /Build successful/);
  await page.goto(url);
});

after(async () => {
  await server.stop();
  await browser.close();
  // Only the programs that the tests break on purpose may throw.
  assert.deepEqual(
    browser.errors.filter(({ message }) => !/on purpose|stopped this loop|toUpperCas/.test(message)),
    [],
  );
});

const result = () => page.frameLocator('.result iframe:not([inert])');
const editor = () => page.getByRole('textbox', { name: /^Source of/ });
const button = (name, within = page) => within.getByRole('button', { name, exact: true });
const reads = (locator, pattern) =>
  eventually(async () => assert.match(await locator.innerText({ timeout: 1000 }), pattern), 30);
const shows = (pattern) => reads(result().locator('body'), pattern);
const compilesTo = (pattern) => reads(page.locator('.compiled'), pattern);
const reports = (pattern) => reads(page.locator('.problems'), pattern);
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);
const linkTo = (files) => `${url}#code=${deflateSync(JSON.stringify(files)).toString('base64url')}`;

async function open(title, pattern) {
  await page.getByRole('link', { name: title }).click();
  await shows(pattern);
}

async function write(source) {
  await editor().press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

test('the examples of templates show their Handlebars and their result', async () => {
  await shows(/Hello, Zoey!\s+You have 3 new messages/);
  await compilesTo(/#if \(gt @unread 0\)/);
  await open('Lists', /Pears: 4\s+Figs: sold out/);
  await compilesTo(/#each @items key="id"/);
  await open('Blocks', /comes from the caller.*This card is empty/s);
  await compilesTo(/yield/);
});

test('the examples of state, effects, context and a service respond', async () => {
  await open('State', /Count: 0/);
  await compilesTo(/to a module.*precompileTemplate/s);
  await button('Add 10', result()).click();
  await shows(/Count: 0.*Count: 10/s);

  await open('Effects', /0\.0 s/);
  await button('Start', result()).click();
  await shows(/(?!0\.0)\d\.\d s\s+Stop/);

  await open('Context', /Lisbon: 20 °C/);
  await button('Show °F', result()).click();
  await shows(/Lisbon: 68 °F\s+Oslo: 41 °F/);

  await open('Service', /Cart: empty/);
  await button('Buy tea', result()).click();
  await button('Buy cake', result()).click();
  await shows(/Cart: tea, cake/);
});

test('a person adds, edits, toggles, filters and clears todos', async () => {
  const press = (name) => button(name, result()).click();
  const lists = (...titles) =>
    eventually(async () => assert.deepEqual(await result().locator('li span').allTextContents(), titles), 10);
  await open('Todo app', /Todos/);
  await result().getByLabel('New todo').click();
  await page.keyboard.type('Buy milk\n   \nWalk <dog>\nRead\n');
  await lists('Buy milk', 'Walk <dog>', 'Read');

  await result().getByText('Buy milk').dblclick();
  await page.keyboard.type(' today\n');
  await press('Edit Read');
  await page.keyboard.type(' never');
  await page.keyboard.press('Escape');
  await lists('Buy milk today', 'Walk <dog>', 'Read');
  await press('Edit Read');
  await page.keyboard.type(' a book');
  await result().getByRole('heading', { name: 'Todos' }).click();
  await lists('Buy milk today', 'Walk <dog>', 'Read a book');

  await result().getByRole('checkbox', { name: 'Walk <dog>' }).check();
  await shows(/2 left/);
  await press('Active');
  await lists('Buy milk today', 'Read a book');
  await press('Completed');
  await lists('Walk <dog>');
  await press('All');
  await press('Clear completed');
  await press('Delete Buy milk today');
  await lists('Read a book');
});

test('typing changes the result, and the result leaves the cursor in the editor', async () => {
  await open('Props', /Zoey/);
  await write('export default ({ name }) => <p><input autoFocus />Bye, {name}</p>');
  await shows(/Bye, Zoey/);
  assert.ok(await hasFocus(editor()));
  for (let n = 0; n < '</p>'.length; n++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(', for now');
  await shows(/Bye, Zoey, for now/);
  await compilesTo(/Bye, \{\{@name\}\}, for now/);

  await write("export default ({ name }) => <p>{eq(name, 'Zoey') ? 'Helpers' : 'work'}</p>");
  await shows(/Helpers\s+work/);
});

test('edits outlive another file, another example and a reload', async () => {
  await open('Lists', /Pears/);
  await write('export default () => <p>Mine</p>;');
  await button('templates/application.tsx').click();
  await reads(editor(), /FRUIT/);
  await shows(/Mine/);
  await open('Blocks', /With a block/);
  await page.goBack();
  await shows(/Mine/);
  await page.reload();
  await shows(/Mine/);
});

test('a compile error is marked at its place, and the last result stays', async () => {
  await open('Service', /Cart: empty/);
  await write("import { ViewTransition } from 'react';\n\nexport default () => <ViewTransition>Wait</ViewTransition>;");
  await reports(/components\/shop\.tsx:3:23\s.*ViewTransition.*\nInstead: /);
  await reads(page.locator('.cm-lintRange-error'), /^ViewTransition$/);
  await shows(/Cart: empty/);

  await button('services/cart.ts').click();
  await write('\nconst = 1;');
  await reports(/services\/cart\.ts:2:7\s+Unexpected token$/);
  await button('components/shop.tsx:3:23').click();
  await page.keyboard.type('My');
  await reads(editor(), /<MyViewTransition>/);
});

test('errors at run time are shown, and the next edit runs', async () => {
  await open('Props', /Zoey/);
  await write("export default function Greeting() {\n  throw new Error('in a body, on purpose');\n}");
  await reports(/greeting\.tsx:2:9\s+Error: in a body, on purpose/);

  await write('export default ({ name }) => <p>{name.toUpperCas()}</p>;');
  await reports(/toUpperCas/);

  await write('export default function Greeting() {\n  while (true) {}\n  return <p />;\n}');
  await reports(/greeting\.tsx:2:3\s.*stopped this loop/);

  await write("import pad from 'left-pad';\nexport default () => <p>{pad('a', 2)}</p>;");
  await reports(/no module 'left-pad'/);

  await write("export default () => <a onClick={() => {\n  throw Error('in a handler, on purpose');\n}}>Fail</a>;");
  await shows(/Fail/);
  await reports(/^$/);
  await result().getByText('Fail').first().click();
  await reports(/greeting\.tsx:2:9\s+Error: in a handler/);
});

test('a link carries the source, which runs only after the reader agrees', async () => {
  await open('Lists', /Pears/);
  await write("parent.document.title = 'It ran';\nexport default () => <p>Grüße 🐹</p>;");
  await shows(/Grüße 🐹/);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button('Copy link').click();
  await reads(page.locator('.share'), /Copied/);
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await page.goto('about:blank');
  await page.goto(link);
  await compilesTo(/It ran/);
  // Neither an edit nor a reload is consent.
  await editor().press('ControlOrMeta+End');
  await page.keyboard.type(' // read');
  await eventually(() => assert.notEqual(page.url(), link), 10);
  await page.reload();
  await compilesTo(/It ran/);
  assert.equal(await page.locator('iframe').count(), 0);
  assert.match(await page.title(), /Playground/);

  await button('Run this code').click();
  await shows(/Grüße 🐹/);
  assert.equal(await page.title(), 'It ran');

  // Nor does consent pass to the next link in the same tab.
  await page.goto(linkTo([{ name: 'templates/application.jsx', source: '<p>Another</p>' }]));
  await compilesTo(/Another/);
  assert.equal(await page.locator('iframe').count(), 0);
});

test('pasted Handlebars becomes JSX', async () => {
  await page.getByRole('link', { name: 'From Handlebars' }).click();
  await compilesTo(/each\(posts\)\.map/);
  await write('{{#if @items}}<p class="a">Some</p>{{/if}}');
  await compilesTo(/truthy\(items\) && <p className="a">Some<\/p>/);
  await page.getByLabel('Plain').check();
  await compilesTo(/return items && <p.*Line 2: An empty array/s);
  await write('<p>\n{{partial "old"}}</p>');
  await reports(/post-list\.hbs:2:1.*A partial/s);
});

test('a damaged link says so', async () => {
  const whole = linkTo([{ name: 'templates/application.jsx', source: '<p>Whole</p>' }]);
  for (const link of [whole.slice(0, -9), linkTo([]), linkTo([{ name: 'a.jsx' }])]) {
    await page.goto(`${url}#lists`);
    await reads(editor(), /Stock/);
    await page.goto(link);
    await reads(page.getByRole('alert'), /link is damaged/);
  }
});

test('the keyboard reaches every part, and leaves the editor', async () => {
  const press = (key) => page.keyboard.press(key);
  await page.getByRole('link', { name: 'Blocks' }).focus();
  await press('Tab');
  await press('Enter');
  await shows(/Count: 0/);

  await button('Copy link').focus();
  for (const next of [button('components/counter.tsx'), button('templates/application.tsx'), editor()]) {
    await press('Tab');
    assert.ok(await hasFocus(next));
  }
  await press('Tab');
  await press('Enter');
  await shows(/Count: 1\b/);
  await press('Tab');
  await press('Tab');
  await press('Tab');
  assert.ok(await hasFocus(page.getByLabel('Compiled code')));
});

test('nothing scrolls sideways on a phone', async () => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open('Todo app', /Todos/);
  await result().getByLabel('New todo').fill('Read');
  await button('Add', result()).click();
  await shows(/1 left/);
  const overflow = (elements) => Math.max(...elements.map((each) => each.scrollWidth - each.clientWidth));
  assert.equal(await page.locator('html, .pane, .cm-scroller').evaluateAll(overflow), 0);
  assert.equal(await result().locator('html').evaluateAll(overflow), 0);
});
