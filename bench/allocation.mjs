// Prints the megabytes that compiling one long template allocates.
import { compile } from '../dist/node/src/compiler/index.js';
import { longTemplate } from './inputs.mjs';

const options = { filename: 'a.tsx' };
for (let warmUp = 0; warmUp < 50; warmUp++) compile(longTemplate(10), options);
const source = longTemplate(Number(process.argv[2]));
globalThis.gc();
const before = process.memoryUsage().heapUsed;
compile(source, options);
console.log((process.memoryUsage().heapUsed - before) / 1e6);
