// Builds dist/: CommonJS for Node, and ES modules for the browser.
import fs from 'node:fs';
import path from 'node:path';
import { bin, ensureDependencies, root, run } from './setup.mjs';

ensureDependencies();
fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
for (const project of ['tsconfig.json', 'tsconfig.addon.json']) {
  run(process.execPath, [bin('typescript/bin/tsc'), '--project', project, '--noCheck']);
}
