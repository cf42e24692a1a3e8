// Apps made by `ember new`, outside the checkout. They are kept between runs; the addon is packed anew for each.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { bin, root } from '../../scripts/setup.mjs';
import { attempt, run } from './process.mjs';

export const PACKAGE = 'ember-cli-jsx-templates';
export const scratch = process.env.JSX_TEST_FOLDER ?? path.join(os.tmpdir(), `${PACKAGE}-tests`);

const EMBER = `node "${bin('ember-cli/bin/ember')}"`;
const LATEST = { 'ember-source': createRequire(import.meta.url)('ember-source/package.json').version };
// ember-tsc 1.14 patches Volar's source, and does not recognise later releases of it.
const GLINT_FIX = { '@volar/typescript': '2.4.31' };
const CLASSIC = `${EMBER} new host -b @ember-tooling/classic-build-app-blueprint --no-ember-data`;
const older = (version) => ({ create: `npx -y ember-cli@${version} new host` });

const HOSTS = {
  classic: { create: CLASSIC, versions: LATEST },
  // For a test that needs both builds, while the other lane has the first.
  'second-classic': { create: CLASSIC, versions: LATEST },
  vite: {
    create: `${EMBER} new host --no-ember-data --typescript`,
    versions: { ...LATEST, ...GLINT_FIX },
    lints: true,
  },
  'vite-js': { create: `${EMBER} new host --no-ember-data`, versions: LATEST, lints: true },
  addon: { create: `${EMBER} addon host`, versions: LATEST },
  'v2-addon': {
    create: `${EMBER} addon kit --directory host -b "${bin('@ember/addon-blueprint')}" --typescript`,
    versions: GLINT_FIX,
    lints: true,
  },
  'vite-6.8': { create: 'npx -y ember-cli@6.8 new host --no-ember-data', lints: true },
  'classic-6.4': older('6.4'),
  'classic-5.12': older('5.12'),
  'classic-4.12': older('4.12'),
  'classic-3.28': older('3.28'),
  'classic-3.24': older('3.24'),
  'classic-3.20': older('3.20'),
  'classic-3.16': older('3.16'),
};

/** Options for a slow test that only `npm run matrix` has time for. */
export const IN_MATRIX = { skip: !process.env.JSX_TEST_MATRIX && 'npm run matrix runs it' };

/** For the tests that hold in any app. */
export const chosenHosts = (process.env.HOSTS ?? 'classic,vite-js').split(',');

export const GIT = 'git -c user.name=test -c user.email=test@example.invalid';
export const NPM_INSTALL = 'npm install --no-audit --no-fund --prefer-offline';

export class Host {
  constructor(folder) {
    this.folder = folder;
  }

  path = (file) => path.join(this.folder, file);
  has = (file) => fs.existsSync(this.path(file));
  read = (file) => fs.readFileSync(this.path(file), 'utf8');
  remove = (...files) => files.forEach((file) => fs.rmSync(this.path(file), { recursive: true, force: true }));
  edit = (file, change) => this.write({ [file]: change(this.read(file)) });
  run = (command, env) => run(command, this.folder, env);
  attempt = (command, env) => attempt(command, this.folder, env);

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
  }

  get emberVersion() {
    return JSON.parse(this.read('node_modules/ember-source/package.json')).version;
  }

  get buildCommand() {
    return this.has('vite.config.mjs') ? 'vite build --mode development' : 'ember build';
  }

  /** Adds a v1 addon, as if npm had installed it. */
  addAddon(name, dependencies, files) {
    const manifest = { name, version: '1.0.0', keywords: ['ember-addon'], ember: { edition: 'octane' }, dependencies };
    const all = {
      'package.json': JSON.stringify(manifest),
      'index.js': `module.exports = { name: '${name}' };`,
      ...files,
    };
    this.remove(`node_modules/${name}`);
    for (const [file, content] of Object.entries(all)) this.write({ [`node_modules/${name}/${file}`]: content });
    this.editManifest((devDependencies) => (devDependencies[name] = '1.0.0'));
  }

  editManifest(change) {
    const manifest = JSON.parse(this.read('package.json'));
    change(manifest.devDependencies);
    this.write({ 'package.json': JSON.stringify(manifest, null, 2) });
  }

  /** Replaces the page that `ember new` made. */
  writeApp(files) {
    this.remove(...['hbs', 'gjs', 'gts'].map((extension) => `app/templates/application.${extension}`));
    this.write(files);
  }
}

export function emptyHost(name) {
  const host = new Host(path.join(scratch, name));
  host.remove('.');
  fs.mkdirSync(host.folder, { recursive: true });
  return host;
}

let packed;

/** `npm test` packs once, for all the test files. */
export async function tarball() {
  if (process.env.JSX_TEST_TARBALL) return process.env.JSX_TEST_TARBALL;
  return (packed ??= (async () => {
    const { folder } = emptyHost(`packed-${Date.now()}`);
    process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
    await run(`npm pack --pack-destination "${folder}"`, root);
    return path.join(folder, fs.readdirSync(folder)[0]);
  })());
}

async function create(name, host) {
  const { create: command, versions, lints } = HOSTS[name];
  await emptyHost(name).run(`${command} --skip-npm --skip-git --no-welcome`);
  const unneeded = lints ? /^$/ : /lint|prettier|ember-data|ember-fetch|app-version/;
  host.edit('package.json', (text) => {
    const manifest = JSON.parse(text);
    const kept = Object.entries(manifest.devDependencies).filter(([dependency]) => !unneeded.test(dependency));
    // Any release of the same major will do.
    const ranges = kept.map(([dependency, range]) => [dependency, range.replace(/^(\^[1-9]\d*)\..*/, '$1')]);
    return `${JSON.stringify({ ...manifest, devDependencies: { ...Object.fromEntries(ranges), ...versions } }, null, 2)}\n`;
  });
  await host.run(
    `${NPM_INSTALL} ${lints ? '&& npm run format' : ''} && git init -q && git add -A && ${GIT} commit -qm new`,
  );
}

/** An app as `ember new` leaves it. */
export async function newHost(name) {
  const host = new Host(path.join(scratch, name, 'host'));
  if (!host.has('.git') || !host.has('node_modules')) await create(name, host);
  await host.run('git reset -q --hard && git clean -fdq');
  host.remove('dist', 'tmp', '.eslintcache', ...[PACKAGE, '.vite', '.embroider'].map((name) => `node_modules/${name}`));
  return host;
}

/** The same, with the packed addon installed as the README says. */
export async function installedHost(name, ...packages) {
  const host = await newHost(name);
  const env = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' };
  if (packages.length) await host.run(`${NPM_INSTALL} --save-dev ${packages.join(' ')}`);
  await host.run(`ember install "${PACKAGE}@file:${await tarball()}"`, env);
  return host;
}
