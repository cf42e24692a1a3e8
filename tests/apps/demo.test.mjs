import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { root } from '../../scripts/setup.mjs';
import { openPage, showsText } from '../support/browser.mjs';
import { eventually, freePort, start } from '../support/process.mjs';

let server, browser, page, url;

before(async () => {
  const port = await freePort();
  url = `http://127.0.0.1:${port}`;
  server = start(`npm start -- --host 127.0.0.1 --port ${port} --no-live-reload`, root);
  browser = await openPage();
  page = browser.page;
  await server.prints(/Build successful|Build Error/);
  assert.match(server.output, /Build successful/);
});

after(async () => {
  await server.stop();
  await browser.close();
  assert.deepEqual(browser.errors, []);
});

test('each example shows its JSX, its Handlebars and its live result', async () => {
  await page.goto(url);
  await showsText(page, '[data-example="greeting.tsx"] .result', 'Hello, Zoey! 3 unread');
  assert.match(await page.textContent('[data-example="greeting.tsx"] .source'), /unread > 0 &&/);
  assert.match(await page.textContent('[data-example="greeting.tsx"] .handlebars'), /#if \(gt @unread 0\)/);
  await page.click('[data-example="counter.tsx"] button');
  await showsText(page, '[data-example="counter.tsx"] .result', 'Clicks: 1');
  await page.click('[data-example="thermostat.tsx"] button');
  await showsText(page, '[data-example="thermostat.tsx"] .result', '20 °C');
});

test('a person adds, edits, toggles, filters and clears todos', async () => {
  const button = (name) => page.getByRole('button', { name, exact: true }).click();
  const lists = (...titles) =>
    eventually(async () => assert.deepEqual(await page.locator('.todos li span').allTextContents(), titles), 10);
  await page.goto(url);
  await page.getByRole('link', { name: 'Todo app' }).click();
  await page.getByLabel('New todo').waitFor();
  await page.keyboard.type('Buy milk\n   \nWalk <dog>\nRead\n');
  await lists('Buy milk', 'Walk <dog>', 'Read');

  await page.getByText('Buy milk').dblclick();
  await page.keyboard.type(' today\n');
  await button('Edit Read');
  await page.keyboard.type(' never');
  await page.keyboard.press('Escape');
  await lists('Buy milk today', 'Walk <dog>', 'Read');
  await button('Edit Read');
  await page.keyboard.type(' a book');
  await page.getByRole('heading', { name: 'Todos' }).click();
  await lists('Buy milk today', 'Walk <dog>', 'Read a book');

  await page.getByRole('checkbox', { name: 'Walk <dog>' }).check();
  await showsText(page, 'output', '2 left');
  await button('Active');
  await lists('Buy milk today', 'Read a book');
  await button('Completed');
  await lists('Walk <dog>');
  await button('All');
  await button('Clear completed');
  await button('Delete Buy milk today');
  await lists('Read a book');
});
