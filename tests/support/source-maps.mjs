import assert from 'node:assert/strict';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { eventually } from './process.mjs';

/** Clicks the button that throws, and follows the error's first frame through the map that the browser is given. */
export async function whereItThrows({ page, url, errors }) {
  await page.goto(url);
  await page.click('#throws');
  await eventually(() => assert.equal(errors.length, 1), 10);
  const [, script, line, column] = /(http[^\s()]+):(\d+):(\d+)/.exec(errors.pop().stack);
  const [, link] = [...(await (await fetch(script)).text()).matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].at(-1);
  const map = new TraceMap(await (await fetch(new URL(link, script))).json());
  const found = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  return `${found.source?.split('/').at(-1)}:${found.line}`;
}
