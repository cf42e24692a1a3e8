// `npm run bench`, or `npm run bench -- compiler size`. docs/performance.md gives the method.
import { ensureChromium, run } from '../scripts/setup.mjs';

const PARTS = ['compiler', 'size', 'render', 'build'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!chosen.every((part) => PARTS.includes(part))) throw new Error(`Choose from ${PARTS.join(', ')}.`);

run(process.execPath, ['scripts/build.mjs']);
if (chosen.includes('render')) await ensureChromium();
for (const part of chosen) console.table(await (await import(`./${part}.mjs`)).default());
