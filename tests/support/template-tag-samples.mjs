// Components as people write them, which `jsx-template-to-hbs --gjs` converts before they are rendered.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PACKAGE } from './hosts.mjs';
import { partsOf } from './plain-samples.mjs';
import { writeSamples } from './render.mjs';
import { read } from './samples.mjs';

const folder = fileURLToPath(new URL('../fixtures/template-tag/', import.meta.url));

export const tagFixtures = fs
  .readdirSync(folder)
  .map((item) => ({ ...read('template-tag', item, folder + item), isTag: true }));

/** Writes the chosen fixtures into the app, converted. Before Ember 7.1, a chosen tag needs another package. */
export async function writeTemplateTags(host, isChosen) {
  const isRecent = host.emberVersion.localeCompare('7.1', 'en', { numeric: true }) >= 0;
  const chosen = isRecent ? tagFixtures.filter(isChosen) : [];
  if (!chosen.length) return [];
  writeSamples(host, chosen);
  await host.run('ember generate jsx-template-to-hbs app/components --gjs');
  for (const file of chosen.flatMap(({ files }) => Object.keys(files)).filter((file) => /\.[jt]sx$/.test(file))) {
    const code = host.read(`app/${file.replace(/\.[jt]sx$/, '.gjs')}`);
    assert.doesNotMatch(code, new RegExp(`from ['"](react|${PACKAGE})`));
  }
  return chosen;
}

/** A button has lines of its own, at whose ends a space does not show. */
const trimmed = (html) =>
  html.replace(/(<(?:button|select)\b[^>]*>)\s+/g, '$1').replace(/\s+(?=<\/(button|select)>)/g, '');

/** The same elements and words, with a space exactly where React shows one. */
export function assertShowsTheSame(frames, expected) {
  const read = (html) => [partsOf(trimmed(html)), html.match(/<pre[^]*?<\/pre>/g)];
  assert.deepEqual(frames.map(read), expected.map(read));
}
