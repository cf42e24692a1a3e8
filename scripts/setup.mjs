// Installs what a fresh machine lacks. It imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const bin = (file) => path.join(root, 'node_modules', file);

export function run(command, args, options) {
  const shell = process.platform === 'win32' && command === 'npm';
  // Standard output is left to `npm pack`, whose callers read it.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['inherit', 2, 2], shell, ...options });
  if (status !== 0) process.exit(status ?? 1);
}

export function ensureDependencies() {
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  if (Object.keys({ ...dependencies, ...devDependencies }).every((name) => fs.existsSync(bin(name)))) return;
  // Without scripts, or `prepare` would come back here. An outer npm's --dry-run or --global is not meant for this one.
  run('npm', [
    'ci',
    '--ignore-scripts',
    '--include=dev',
    '--dry-run=false',
    '--global=false',
    '--no-audit',
    '--no-fund',
  ]);
}

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export async function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    BROWSERS.map((name) => path.join(folder, name)),
  );
  const { chromium } = await import('playwright-core');
  return [process.env.CHROME_BIN, ...onPath, ...ELSEWHERE, chromium.executablePath()].find(
    (file) => file && fs.existsSync(file),
  );
}

export async function ensureChromium() {
  if (await findChromium()) return;
  if (process.getuid?.() === 0 && fs.existsSync('/etc/debian_version')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], { env });
  } else {
    run(process.execPath, [bin('playwright-core/cli.js'), 'install', 'chromium']);
  }
}
