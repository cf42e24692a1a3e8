import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { compile } from '../../compiler.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const doubling = (first, next, use) =>
  `export default ({ a }) => { const v0 = ${first}; ${times(40, (n) => `const v${n + 1} = ${next(`v${n}`)};`).join(' ')} return ${use}; }`;

const HOSTILE = [
  ['20,000 nested elements', '<b>'.repeat(20_000) + '</b>'.repeat(20_000), 'too-deep'],
  ['a sum of 20,000 terms', `<p>{${times(20_000, () => 'a').join(' + ')}}</p>`, 'too-deep'],
  ['20,000 brackets', `<p>{${'['.repeat(20_000)}${']'.repeat(20_000)}}</p>`, 'too-deep'],
  [
    '5,000 early returns',
    `export default ({ a }) => { ${times(5000, (n) => `if (a === ${n}) return <p />;`).join(' ')} }`,
    'too-deep',
    'compiles',
  ],
  [
    'a chain of 450 conditions',
    `<p>{${times(450, (n) => `a === ${n} ? <b /> :`).join(' ')} null}</p>`,
    'too-deep',
    'compiles',
  ],
  [
    'a function that calls itself twice',
    'const f = (n) => <p>{f(n)}{f(n)}</p>; export default () => f(1);',
    'recursive-jsx',
  ],
  [
    'functions that call each other',
    'const f = () => <p>{g()}</p>; const g = () => <b>{f()}</b>; export default () => f();',
    'recursive-jsx',
  ],
  ['JSX that doubles 40 times', doubling('<p />', (v) => `<>{${v}}{${v}}</>`, 'v40'), 'output-too-large'],
  [
    'a long text that doubles',
    doubling(`<p>${'x'.repeat(100_000)}</p>`, (v) => `<>{${v}}{${v}}</>`, 'v14'),
    'output-too-large',
  ],
  [
    'a long handler that doubles',
    doubling(`<p onClick={a.bind(null, '${'x'.repeat(100_000)}')} />`, (v) => `<>{${v}}{${v}}</>`, 'v14'),
    'output-too-large',
  ],
  ['a string that doubles 40 times', doubling('"ab"', (v) => `${v} + ${v}`, '<p>{v40}</p>'), 'output-too-large'],
  ['an array that doubles 40 times', doubling('[a]', (v) => `[...${v}, ...${v}]`, '<p>{v40}</p>'), 'output-too-large'],
  ['nested arrays that double 40 times', doubling('[a]', (v) => `[${v}, ${v}]`, '<p>{v40}</p>'), 'output-too-large'],
  ['a sum that doubles 40 times', doubling('a', (v) => `${v} + ${v}`, '<p>{v40}</p>'), 'compiles'],
  ['a choice that doubles 40 times', doubling('a', (v) => `${v} ? ${v} : 1`, '<p title={v40} />'), 'compiles'],
  ['a file of 3 MB', `<p>${'x'.repeat(3_000_000)}</p>`, 'too-large'],
];

const WORKER = `const { workerData, parentPort } = require('node:worker_threads');
  const { compile } = require(workerData);
  parentPort.on('message', ([source, output]) => {
    try {
      compile(source, { filename: 'a.jsx', output });
      parentPort.postMessage('compiles');
    } catch (error) {
      parentPort.postMessage(error.name === 'CompileError' ? error.code : String(error));
    }
  });`;

const workerData = fileURLToPath(new URL('../../compiler.js', import.meta.url));
const worker = new Worker(WORKER, { eval: true, workerData, resourceLimits: { maxOldGenerationSizeMb: 1024 } });
after(() => worker.terminate());

async function outcomeOf(source, output) {
  worker.postMessage([source, output]);
  return (await once(worker, 'message'))[0];
}

for (const [name, source, expected, inAuto] of HOSTILE) {
  test(`${name}: ${expected}, within a heap of 1 GB`, async () => {
    assert.equal(await outcomeOf(source, 'hbs'), expected);
    // A function copies nothing, so it has only the limits of size and depth.
    const asFunction = inAuto ?? (/^too-/.test(expected) ? expected : 'compiles');
    assert.equal(await outcomeOf(source, 'auto'), asFunction);
  });
}

test('large and deep real files compile', () => {
  const wide = `<ul>${times(5000, (n) => `<li title={a}>{b > ${n} && <b />}</li>`).join('')}</ul>`;
  assert.equal(compile(wide, { filename: 'a.jsx' }).code.match(/<li/g).length, 5000);
  assert.equal(compile('<b>'.repeat(200) + '</b>'.repeat(200), { filename: 'a.jsx' }).code.length, 1400);
});
