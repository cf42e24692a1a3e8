import { spawn } from 'node:child_process';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

function environment(cwd, extra) {
  // What an outer npm or test runner has set is not meant for the app's own commands.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local)|NODE_TEST|INIT_CWD)/.test(name),
  );
  const PATH = [path.join(cwd, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  return { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1', ...extra };
}

/** Starts a shell command. `output` grows as it runs. */
export function start(command, cwd, env) {
  const child = spawn(command, {
    cwd,
    env: environment(cwd, env),
    shell: true,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const job = {
    output: '',
    done: new Promise((resolve) => child.on('close', (status) => resolve({ status, output: job.output }))),
    /** Waits for output that matches, after the first `from` characters. */
    async prints(pattern, from = 0) {
      const matches = () => pattern.test(job.output.slice(from));
      for (const deadline = Date.now() + 180_000; !matches() && child.exitCode === null && Date.now() < deadline;)
        await sleep(100);
      if (!matches())
        throw new Error(`\`${command}\` did not print ${pattern}:\n${job.output.slice(from).slice(-6000)}`);
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
      await job.done;
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (job.output += stripVTControlCharacters(text)));
  }
  return job;
}

export const attempt = (command, cwd, env) => start(command, cwd, env).done;

export async function run(command, cwd, env) {
  const { status, output } = await attempt(command, cwd, env);
  if (status !== 0) throw new Error(`\`${command}\` failed:\n${output.slice(-6000)}`);
  return output;
}

/** Repeats a check until it stops throwing. */
export async function eventually(check, seconds = 120) {
  for (const deadline = Date.now() + seconds * 1000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function freePort() {
  const server = net.createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
