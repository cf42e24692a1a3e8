import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/setup.mjs';
import { eventually } from './process.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const FLAGS = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** A page, with `errors`, `warnings` and the `complaints` of console.error, which fill as they happen. */
export async function openPage(flags = []) {
  const browser = await chromium.launch({ executablePath: await findChromium(), args: [...FLAGS, ...flags] });
  const page = await browser.newPage();
  const [errors, warnings, complaints] = [[], [], []];
  page.on('pageerror', (error) => errors.push(error));
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.setDefaultNavigationTimeout(120_000);
  return { page, errors, warnings, complaints, close: () => browser.close() };
}

/** Serves a built app, and opens a page for it. */
export async function withSite(folder, use, flags) {
  const server = http.createServer((request, response) => {
    const asked = path.join(folder, decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
    const file = path.extname(asked) ? asked : path.join(folder, 'index.html');
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': `${TYPES[path.extname(file)] ?? 'text/plain'}; charset=utf-8` });
    response.end(fs.readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await openPage(flags);
  try {
    return await use({ ...browser, url: `http://127.0.0.1:${server.address().port}` });
  } finally {
    await browser.close();
    server.close();
  }
}

export const showsText = (page, selector, text, seconds = 30) =>
  eventually(async () => assert.equal((await page.textContent(selector, { timeout: 1000 })).trim(), text), seconds);
