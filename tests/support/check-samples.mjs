import assert from 'node:assert/strict';
import fs from 'node:fs';
import { compile } from '../../compiler.js';
import { attributeSamples } from './generated-attributes.mjs';
import { trees } from './generated-trees.mjs';
import { generated } from './generated.mjs';
import { checkConversions, writeHandlebars } from './handlebars-samples.mjs';
import { IN_MATRIX } from './hosts.mjs';
import { assertLooksAlike, toPlain } from './plain-samples.mjs';
import { renderWithEmber, renderWithReact, writeSamples } from './render.mjs';
import { samples } from './samples.mjs';
import { assertShowsTheSame, writeTemplateTags } from './template-tag-samples.mjs';
import { warningSamples } from './warning-samples.mjs';

const isOlder = (version, than) => version.localeCompare(than, 'en', { numeric: true }) < 0;

function suits({ files, since = '0' }, emberVersion) {
  const isTooNew = ([file, source]) => {
    try {
      return /\.[jt]sx$/.test(file) && !compile(source, { filename: `app/${file}`, emberVersion });
    } catch (error) {
      // Where there are no functions, a file may be refused for whatever a template cannot do.
      if (error.code === 'ember-too-old' || compile(source, { filename: `app/${file}` }).kind === 'module') return true;
      throw error;
    }
  };
  return !isOlder(emberVersion, since) && !Object.entries(files).some(isTooNew);
}

/** The same sample under another name, as `jsx-template-to-hbs` writes it. */
function toConvert(sample) {
  const name = `converted-${sample.name}`;
  return {
    ...sample,
    name,
    original: sample.name,
    files: { [`converting/${sample.entry.replace('components/', 'converted-')}`]: sample.files[sample.entry] },
  };
}

const RELEASED = new URL('../fixtures/compiled-by-16cd7d2/', import.meta.url);

/** The same sample as an addon published it, if it is one of those that are kept. */
function asReleased(sample) {
  const file = new URL(`${sample.name}.js`, RELEASED);
  if (!fs.existsSync(file)) return [];
  const name = `released-${sample.name}`;
  return {
    ...sample,
    name,
    original: sample.name,
    invoke: sample.invoke?.replace('<', '<Released'),
    files: { [`components/${name}.js`]: fs.readFileSync(file, 'utf8') },
  };
}

export function check(sample, { frames, error, warnings, complaints }, reference) {
  if (sample.throws) return assert.match(error ?? 'no error', sample.throws);
  assert.equal(reference?.error, undefined, 'React fails on this sample');
  assert.match(error ?? 'no error', sample.reports ?? /^no error$/);
  const lines = (all) => all.map((frame) => frame.split('\n'));
  if (sample.isTag) assertShowsTheSame(frames, reference.frames);
  else if (sample.isPlain) assertLooksAlike(frames, sample.html ?? reference.frames);
  else assert.deepEqual(lines(frames), lines(sample.html ?? reference.frames));
  assert.deepEqual(
    warnings.filter((text) => /^(DEPRECATION|WARNING)/.test(text) && !sample.warns?.test(text)),
    [],
  );
  if (!sample.complaints) return;
  assert.equal(complaints.length, sample.complaints.length, complaints.join('\n'));
  sample.complaints.forEach((pattern, index) => assert.match(complaints[index], pattern));
}

/** A subtest for each sample: Ember shows what React shows, or what the sample states. */
export async function checkSamples(t, host, { extra = [], only = new RegExp(process.env.SAMPLES ?? '') } = {}) {
  const isChosen = (sample) =>
    only.test(sample.name) && !(sample.onlyInMatrix && IN_MATRIX.skip) && suits(sample, host.emberVersion);
  const chosen = [...samples, ...generated, ...trees, ...attributeSamples, ...warningSamples, ...extra].filter(
    isChosen,
  );
  const templates = chosen.filter(({ group, files }) => group === 'templates' && Object.keys(files).length === 1);
  // The generated samples are made of odd values, on which plain Handlebars may differ.
  const plain = toPlain(
    templates.filter((sample) => !generated.includes(sample)),
    isChosen,
  );
  chosen.push(...plain.originals);
  const converted = [...templates.map(toConvert), ...plain.converted, ...chosen.flatMap(asReleased)];
  // First, while they are the only JSX in the app.
  const tags = await writeTemplateTags(host, isChosen);
  writeSamples(host, [...chosen, ...converted]);
  const convert = (words) => host.run(`ember generate jsx-template-to-hbs ${words} new-path:app/components`);
  if (templates.length) await convert('app/converting');
  if (plain.converted.length) await convert('app/simplifying --plain');
  const handlebars = await writeHandlebars(host, isChosen);

  const [ember, react] = await Promise.all([
    renderWithEmber(host, [...chosen, ...converted, ...tags, ...handlebars]),
    renderWithReact([...chosen, ...tags].filter(({ html, throws }) => !html && !throws)),
  ]);
  for (const sample of [...chosen, ...converted, ...tags]) {
    await t.test(sample.name, () => check(sample, ember.get(sample.name), react.get(sample.original ?? sample.name)));
  }
  await checkConversions(t, handlebars, ember);
}
