import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parse } from '@babel/parser';
import { precompile } from 'ember-source/ember-template-compiler/index.js';
import { compile } from '../dist/node/src/compiler/index.js';
import { functionComponent, longTemplate, template } from './inputs.mjs';
import { race, ratio } from './measure.mjs';

const options = { filename: 'app/components/a.tsx' };
const bareParse = (source) => parse(source, { sourceType: 'module', plugins: ['jsx', 'typescript'] });

function allocatedFor(copies) {
  // A young generation this large is never collected, so its growth is all that was allocated.
  const flags = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024'];
  return Number(
    execFileSync(process.execPath, [...flags, fileURLToPath(new URL('allocation.mjs', import.meta.url)), copies]),
  );
}

function growthFrom(copies) {
  const [small, large] = [longTemplate(copies), longTemplate(10 * copies)];
  const tenSmall = () => Array.from({ length: 10 }, () => compile(small, options));
  const [ten, long] = race([tenSmall, () => compile(large, options)], { rounds: 21, calls: Math.ceil(30 / copies) });
  const one = ten.map((time) => time / 10);
  return ratio(`${10 * copies} copies of the markup / ${copies}: time`, long, one, 13);
}

export default function () {
  const source = template();
  const printed = compile(source, options).code;
  const module = functionComponent();
  const [ours, ember, babel, oursModule, babelModule] = race(
    [
      () => compile(source, options),
      () => precompile(printed),
      () => bareParse(source),
      () => compile(module, options),
      () => bareParse(module),
    ],
    { rounds: 31, calls: 100 },
  );
  return [
    ratio('template / Ember’s compile of the printed text', ours, ember, 0.33),
    ratio('template / bare Babel parse', ours, babel, 4),
    ratio('function / bare Babel parse', oursModule, babelModule, 15),
    ...[1, 10, 100].map(growthFrom),
    ratio('100 copies of the markup / 10: memory', [allocatedFor(100)], [allocatedFor(10)], 13, 'MB'),
  ];
}
