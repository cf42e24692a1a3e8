// Whatever a file holds, the answer is a CompileError or output that Ember accepts.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { precompile } from 'ember-source/ember-template-compiler/index.js';
import fc from 'fast-check';
import { load } from '../../load.js';
import { seed } from '../support/generated.mjs';
import { sources } from '../support/samples.mjs';

const { compileFile } = load('compiler/compile');
const { CompileError } = load('compiler/index');

function fragmentsOf({ source }) {
  const found = [];
  traverseFast(
    parse(source, { sourceType: 'module', errorRecovery: true, plugins: ['jsx', 'typescript', 'decorators-legacy'] }),
    (node) => {
      const kind = /^JSX(Attribute|Identifier|Text)$/.test(node.type)
        ? node.type
        : /Statement|Declaration/.test(node.type)
          ? 'statement'
          : /Expression$|Literal$|^(Identifier|JSXElement|JSXFragment)$/.test(node.type) && 'expression';
      if (kind) found.push({ kind, start: node.start, end: node.end, text: source.slice(node.start, node.end) });
    },
  );
  return found;
}

const files = sources.map((file) => ({ ...file, fragments: fragmentsOf(file) }));
const donors = files.flatMap(({ fragments }) => fragments);
const NOISE = [
  '{',
  '}',
  '{{',
  '"',
  '\\',
  '<',
  '>',
  '...',
  '?.',
  '!',
  ',',
  '-',
  '.',
  ':',
  '\n',
  'this',
  'as',
  'yield',
  'props',
  'children',
  'é',
  '$',
  '_',
  ' ',
];

/** Swaps parts for others of their kind, which mostly still parses, and sometimes adds noise. */
function mutate({ source, fragments }, changes) {
  let limit = source.length;
  const edits = changes.map(([at, donor, noise]) => ({ ...fragments[at % fragments.length], donor, noise }));
  for (const { kind, start, end, text, donor, noise } of edits.sort((a, b) => b.start - a.start)) {
    if (end > limit) continue;
    const others = donors.filter((found) => found.kind === kind);
    source = source.slice(0, start) + (noise ? text + noise : others[donor % others.length].text) + source.slice(end);
    limit = start;
  }
  return source;
}

function assertAccepted({ kind, code }) {
  if (kind === 'hbs') return void precompile(code);
  // Without the plugins, any JSX or type that is left fails to parse.
  traverseFast(parse(code, { sourceType: 'module', plugins: ['decorators-legacy'] }), (node) => {
    if (node.type !== 'CallExpression' || !node.callee.name?.startsWith('precompileTemplate')) return;
    const [template, options] = node.arguments;
    const option = (name) => options?.properties.find(({ key }) => key.name === name)?.value;
    const locals = option('scope')?.body.properties.map(({ key }) => key.name);
    precompile(template.value, { locals, strictMode: option('strictMode')?.value });
  });
}

test('mutated samples', () => {
  const index = fc.noBias(fc.nat(1_000_000));
  const change = fc.tuple(index, index, fc.oneof({ weight: 6, arbitrary: fc.constant('') }, fc.constantFrom(...NOISE)));
  const options = fc.record({
    output: fc.constantFrom('auto', 'auto', 'module'),
    readable: fc.boolean(),
    isBuild: fc.boolean(),
    isDevelopment: fc.boolean(),
    role: fc.constantFrom(undefined, 'component', 'paired'),
  });
  const numRuns = Number(process.env.FUZZ_RUNS ?? 3000);
  const failures = [];
  let compiled = 0;
  for (const [at, changes, chosen] of fc.sample(
    fc.tuple(index, fc.array(change, { minLength: 1, maxLength: 3 }), options),
    { seed, numRuns },
  )) {
    const file = files[at % files.length];
    const source = mutate(file, changes);
    try {
      assertAccepted(compileFile(source, { filename: file.filename, ...chosen }));
      compiled++;
    } catch (error) {
      if (!(error instanceof CompileError))
        failures.push(`${error.stack.slice(0, 500)}\n${JSON.stringify(chosen)}\n${source}`);
    }
  }
  assert.equal(failures.length, 0, failures.slice(0, 20).join('\n\n'));
  assert.ok(compiled > numRuns / 4, `only ${compiled} mutants reached Ember`);
});
