// Handlebars is rendered as it is, as `hbs-template-to-jsx` converts it, and as a function made from that result.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { compile } from '../../compiler.js';
import { root } from '../../scripts/setup.mjs';
import { generatedHandlebars } from './generated-handlebars.mjs';
import { sample } from './samples.mjs';

const folder = path.join(root, 'tests/fixtures/handlebars');

/** The files of tests/fixtures/handlebars, which mirrors app/. */
export const handlebarsFiles = {
  ...Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter(path.extname)
      .map((file) => [file.replaceAll('\\', '/'), fs.readFileSync(path.join(folder, file), 'utf8')]),
  ),
  ...generatedHandlebars,
};

const HEADER = /^\{\{!-- sample ([^]*?)--\}\}\n/;

const originals = Object.entries(handlebarsFiles).flatMap(([file, source]) => {
  const header = HEADER.exec(source)?.[1];
  return header ? { ...sample(`hbs-${path.parse(file).name}`, {}, `{ asShown: true, ...${header} }`), file } : [];
});

/** Each copy has its own components, whose names start with this in place of `hbs`. */
const renamed = (text, copy) =>
  text.replace(/\bhbs(?=\/)/g, copy).replace(/\bHbs(?=::)/g, copy[0].toUpperCase() + copy.slice(1));

function copyOf(original, copy) {
  const { name, props, steps } = original;
  const names = Object.keys(Object.assign({}, props, ...steps.map((step) => step.props)));
  const args = names.map((arg) => ` ${arg}=this.props.${arg}`).join('');
  const invoke = `{{component "${copy}/${name.slice('hbs-'.length)}"${args}}}`;
  return { ...original, invoke, name: name.replace('hbs', copy), original: copy === 'hbs' ? undefined : name };
}

/** Calling a hook makes it a function. */
function asFunction(source, emberVersion) {
  const changed = `import { useDebugValue } from 'react';\n${source}`.replace(
    /^export default function [^]*?\) \{$/m,
    "$&\nuseDebugValue('');",
  );
  assert.equal(compile(changed, { filename: 'a.tsx', emberVersion }).kind, 'module');
  return changed;
}

const isBefore = (version, other) => version.localeCompare(other, 'en', { numeric: true }) < 0;

/** Returns the samples to render. */
export async function writeHandlebars(host, isChosen) {
  // Embroider refuses a component whose name is computed.
  const isVite = host.has('vite.config.mjs');
  const suits = (each) =>
    isChosen(each) && !(each.onlyClassic && isVite) && isBefore(host.emberVersion, each.before ?? '999');
  const chosen = originals.filter(suits);
  if (!chosen.length) return [];
  const leftOut = originals.filter((each) => !suits(each)).map(({ file }) => file.replace(/\.hbs$/, ''));
  const files = Object.entries(handlebarsFiles).filter(
    ([file]) => !leftOut.some((base) => file.startsWith(`${base}.`) || file.startsWith(`${base}/`)),
  );
  for (const copy of ['hbs', 'converted'])
    host.write(
      Object.fromEntries(
        files.map(([file, source]) => [`app/${renamed(file, copy)}`, renamed(source.replace(HEADER, ''), copy)]),
      ),
    );
  await host.run('ember generate hbs-template-to-jsx app/components/converted');

  const hasFunctions = !isBefore(host.emberVersion, '3.28');
  for (const file of hasFunctions
    ? fs.readdirSync(host.path('app/components/converted'), { recursive: true }).filter(path.extname)
    : []) {
    const source = host.read(`app/components/converted/${file}`).replaceAll("'converted/", "'hooked/");
    host.write({ [`app/components/hooked/${file}`]: /x$/.test(file) ? asFunction(source, host.emberVersion) : source });
  }
  return chosen.flatMap((each) =>
    ['hbs', 'converted', ...(hasFunctions && !each.onlyTemplate ? ['hooked'] : [])].map((copy) => copyOf(each, copy)),
  );
}

export async function checkConversions(t, samples, results) {
  const lines = ({ frames }) => frames.map((frame) => frame.split('<hr>'));
  for (const { name, original } of samples.filter((each) => each.original)) {
    await t.test(name, () => {
      const [before, after] = [results.get(original), results.get(name)];
      assert.equal(before.error, undefined, 'Ember fails on this sample');
      assert.equal(after.error, undefined);
      assert.deepEqual(lines(after), lines(before));
    });
  }
}
