// The template samples again, as `jsx-template-to-hbs --plain` writes them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import { seed } from './generated.mjs';
import { sample } from './samples.mjs';

/** These samples try the very values for which a plain template has a note, so here they get ordinary ones. */
export const ORDINARY = {
  'absent-handlers': [
    /absent/,
    `{ props: { log, missing: log }, steps: [{ click: 'i' }, { click: 'b' }, { props: { on: true } }, { click: 'b' }] }`,
  ],
  'attribute-values': [/boolean/, `{ props: { v: null } }`],
  'awkward-keys': [/dot/, `{ props: { o: { 'a.png': 7, b: 1, '': 'empty', 0: 'zero', this: 't' }, file: 'b' } }`],
  destructuring: [
    /Set/,
    `{ props: { user: { name: 'Ann', age: 3 }, id: 4, pair: ['x', 'y', 'z'] }, steps: [{ props: { size: 'l' } }] }`,
  ],
  'early-returns': [
    /empty array/,
    `{ props: { list: null }, steps: [['a'], ['a', 'b']].map((list) => ({ props: { list } })) }`,
  ],
  'list-keys': [
    /compute a key/,
    `{ props: { rows: [{ id: 1, at: { x: 'a' } }] }, steps: [{ props: { rows: [{ id: 2, at: { x: 'b' } }, { id: 1, at: { x: 'a' } }] } }] }`,
  ],
  'logical-values': [/no longer shown/, `{ props: { zero: 1, empty: 'text', none: null, no: false, yes: 'yes' } }`],
  shadowing: [/join text/, `{ props: { item: 1, items: ['a'], concat: 2 } }`],
  'template-literals': [
    /leaves out null/,
    `{ props: { kind: 'warn', none: 'a', missing: 'b', list: [1, 2], no: true } }`,
  ],
  truthiness: [
    /empty array/,
    `{ props: { v: null }, steps: [[1], {}, '', '0', true, false].map((v) => ({ props: { v } })) }`,
  ],
};

const folder = new URL('../fixtures/plain/', import.meta.url);

/** Components as people write them. Some convert only with `--plain`. */
const written = fs
  .readdirSync(folder)
  .filter((file) => file.endsWith('.jsx'))
  .map((file) => {
    const source = fs.readFileSync(new URL(file, folder), 'utf8');
    const [comment, header] = /^\/\* sample ([^]*?)\*\/\n/.exec(source);
    return sample(file.replace('.jsx', ''), { [`components/${file}`]: source.slice(comment.length) }, header.trim());
  });

const { condition } = fc.letrec((tie) => {
  const shape = (count, print) =>
    fc.tuple(...Array(count).fill(tie('condition'))).map((parts) => `(${print(...parts)})`);
  return {
    condition: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(
        'a',
        'b',
        'c',
        'a === 2',
        'b !== "x"',
        'c == null',
        'n > 1',
        'n - 1 < 1',
        'id(a)',
        'false',
        '"z"',
      ),
      shape(1, (a) => `!(${a})`),
      ...['&&', '||', '??'].map((operator) => shape(2, (a, b) => `${a} ${operator} ${b}`)),
      shape(3, (a, b, c) => `${a} ? ${b} : ${c}`),
    ),
  };
});

/** Seeded conditions in each kind of place, since `and`, `or`, `not` and `unless` are chosen by their shape. */
function conditions() {
  const rows = fc
    .sample(condition, { seed, numRuns: 40 })
    .map(
      (test) =>
        `<li title={${test} ? undefined : 't'}>{${test} ? <hr /> : 'n'}{!(${test}) && <br />}{${test} ? 'y' : null}</li>`,
    );
  const value = fc.constantFrom('true', 'false', '"x"', '2', 'null', 'undefined');
  const [props, ...later] = fc
    .sample(fc.tuple(value, value, value, fc.nat(3)), { seed, numRuns: 12 })
    .map(([a, b, c, n]) => `{ a: ${a}, b: ${b}, c: ${c}, n: ${n}, id: (value) => value }`);
  const source = `export default ({ a, b, c, n, id }) => <ul>\n${rows.join('\n')}\n</ul>;`;
  const header = `{ props: ${props}, steps: [${later.map((next) => `{ props: ${next} }`)}] }`;
  return sample('mixed-conditions', { 'components/mixed-conditions.jsx': source }, header);
}

export const plainFixtures = [...written, conditions()];

/** `originals` are the samples that are rendered only to be compared with. */
export function toPlain(templates, isChosen) {
  const ordinary = templates.map((given) => {
    const [name, header] = [`ordinary-${given.name}`, ORDINARY[given.name]?.[1]];
    return header ? sample(name, { [given.entry.replace(given.name, name)]: given.files[given.entry] }, header) : given;
  });
  const all = [...ordinary, ...plainFixtures.filter(isChosen)];
  return {
    originals: all.filter((given) => !templates.includes(given)),
    converted: all.map((given) => ({
      ...given,
      name: `plain-${given.name}`,
      original: given.name,
      isPlain: true,
      files: { [given.entry.replace('components/', 'simplifying/plain-')]: given.files[given.entry] },
    })),
  };
}

const TAG = String.raw`<(?:"(?:\\.|[^"\\])*"|[^>"])*>`;
const tagsIn = (html) => html.match(new RegExp(TAG, 'g')) ?? [];
/** Whitespace beside one of these never shows. */
const BLOCK =
  /<\/?(article|aside|br|d[dlt]|details|div|fieldset|footer|form|h\d|header|hr|legend|li|main|nav|[ou]l|option|p|pre|section|summary|table|t(body|foot|head|[dhr])|svg:\w+)[ >]/;
/** Neighbouring elements may be put on separate lines, and a button has lines of its own. */
const MAY_GAIN_A_SPACE = /<\/\w+>\s*<\w|<\/?(button|img|input|select|textarea)[ >]/;

/** The words, and between them the tags and whether a space shows there. */
export function partsOf(html) {
  const tidy = html.replace(/ class="([^"]*)"/g, (_, names) => ` class="${names.trim().replace(/\s+/g, ' ')}"`);
  // The brackets stand for text around the component, so that the first and last parts are always words.
  const parts = `[ ${tidy} ]`.split(new RegExp(`((?:${TAG}|[ \n])+)`));
  return parts.map((part, index) => {
    if (index % 2 === 0) return part;
    const hasSpace = BLOCK.test(part) || /[ \n]/.test(part.replace(new RegExp(TAG, 'g'), ''));
    return { tags: tagsIn(part).join(''), hasSpace };
  });
}

/** The same elements and words, and the same spaces where spaces show. */
export function assertLooksAlike(frames, expectedFrames) {
  assert.equal(frames.length, expectedFrames.length);
  frames.forEach((frame, step) => {
    const [actual, expected] = [partsOf(frame), partsOf(expectedFrames[step])];
    expected.forEach((part, index) => {
      if (part.tags && MAY_GAIN_A_SPACE.test(part.tags) && actual[index]?.hasSpace) part.hasSpace = true;
    });
    assert.deepEqual(actual, expected);
    const preformatted = (html) => html.match(/<pre[^]*?<\/pre>/g);
    assert.deepEqual(preformatted(frame), preformatted(expectedFrames[step]));
  });
}
