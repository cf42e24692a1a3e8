// What `npm test` and `npm run matrix` share.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './setup.mjs';

export const testsIn = (folder) =>
  fs
    .readdirSync(path.join(root, folder))
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => `${folder}/${file}`);

/** Prints what it writes in one piece, since another may run beside it. A failure fails the whole run, at its end. */
export async function runNode(args, env) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
  });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
  const status = await new Promise((resolve) => child.on('close', resolve));
  process.stdout.write(Buffer.concat(chunks));
  if (status !== 0) process.exitCode = 1;
  return status === 0;
}

export const runTests = (files, env) =>
  runNode(['--test', '--test-reporter=spec', '--test-concurrency=1', ...files], env);
