// With `aliasReact`, packages that were written for React render as they do in React.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { check } from '../support/check-samples.mjs';
import { devServer } from '../support/dev-server.mjs';
import { chosenHosts, IN_MATRIX, installedHost, PACKAGE } from '../support/hosts.mjs';
import { record, recordIn, renderWithReact, writeSamplePage, writeSamples } from '../support/render.mjs';
import { read, sample } from '../support/samples.mjs';

// docs/react-packages.md lists these.
const PACKAGES = [
  'zustand@5.1.0',
  '@tanstack/react-query@5.108.9',
  'react-hook-form@7.94.0',
  'lucide-react@1.94.0',
  '@radix-ui/react-tabs@1.2.6',
  '@radix-ui/react-slot@1.5.4',
  'jotai@3.0.2',
  'react-redux@9.3.1',
  '@reduxjs/toolkit@2.16.0',
  'react-i18next@18.0.3',
  'i18next@27.2.15',
];

/** These take minutes to install and to build, so only `npm run matrix` runs them. */
const LARGE_PACKAGES = [
  'react-error-boundary@6.1.7',
  'react-select@5.10.2',
  'motion@15.0.2',
  'recharts@3.11.3',
  'react-is@19.3.1',
  'antd@6.7.4',
  'react-router@7.18.8',
  '@radix-ui/react-dropdown-menu@2.3.1',
  '@radix-ui/react-dialog@1.3.6',
  '@radix-ui/react-popover@1.4.1',
  '@radix-ui/react-select@2.5.1',
  'cmdk@1.1.1',
  'styled-components@6.7.0',
  'react-aria-components@1.23.0',
  '@emotion/react@11.14.0',
];
const hasTime = !IN_MATRIX.skip;

const folder = fileURLToPath(new URL('../fixtures/react-packages', import.meta.url));
const utils = Object.fromEntries(
  fs
    .readdirSync(`${folder}/utils`)
    .map((file) => [`utils/${file}`, fs.readFileSync(`${folder}/utils/${file}`, 'utf8')]),
);

// A bundler refuses to import a name that is missing.
const names = ['react', 'react/compiler-runtime', 'react-dom', 'react-dom/client', 'react-dom/server']
  .flatMap((name) => Object.keys(createRequire(import.meta.url)(name)))
  .filter((name) => !name.startsWith('__'));
const everyExport = sample(
  'every-export',
  {
    'components/every-export.jsx': `import { exported } from '../utils/every-export';
      export default () => <>missing: {${JSON.stringify(names)}.filter((name) => !exported.includes(name)).join()}</>;`,
  },
  `{ html: ['missing: '] }`,
);

const samplesIn = (name) =>
  fs.readdirSync(`${folder}/${name}`).map((file) => read('packages', file, `${folder}/${name}/${file}`));

const samples = [...samplesIn('samples'), ...(hasTime ? samplesIn('large') : []), everyExport].map((found) => ({
  ...found,
  files: { ...utils, ...found.files },
}));

for (const name of chosenHosts) {
  test(`in ${name}`, async (t) => {
    const host = await installedHost(name, ...PACKAGES, ...(hasTime ? LARGE_PACKAGES : []), 'react@19', 'react-dom@19');
    const compared = samples.filter(({ html, throws }) => !html && !throws);
    const inDevelopment = await renderWithReact(compared, host.folder);
    // Some packages name their classes by the mode.
    const inProduction = hasTime && (await renderWithReact(compared, host.folder, 'production'));
    writeSamples(host, samples);
    writeSamplePage(host, samples);
    const agree = async (t, ember, react = inDevelopment) => {
      for (const each of samples)
        await t.test(each.name, () => check(each, ember.get(each.name), react.get(each.name)));
    };
    const built = (command, react) => async (t) => {
      await host.run(command);
      await agree(t, await record(host.path('dist'), samples), react);
    };

    if (host.has('vite.config.mjs')) {
      host.edit('vite.config.mjs', (text) => text.replace('jsxTemplates()', 'jsxTemplates({ aliasReact: true })'));
      await t.test('in production', IN_MATRIX, built('vite build --minify false', inProduction));
      // React need not be installed.
      host.remove('node_modules/react', 'node_modules/react-dom');
      await t.test('in the dev server', async (t) => agree(t, await recordIn(await devServer(t, host), samples)));
    } else {
      host.edit('ember-cli-build.js', (text) =>
        text.replace('defaults, {', `$& '${PACKAGE}': { aliasReact: true },\n`),
      );
      await t.test('in development', built('ember build'));
      // The latest webpack's minifier renames a marker that ember-auto-import has yet to replace.
      const unminified = `autoImport: { webpack: { optimization: { minimize: false } } }, 'ember-cli-terser': { enabled: false },`;
      host.edit('ember-cli-build.js', (text) => text.replace('defaults, {', `$& ${unminified}\n`));
      await t.test('in production', IN_MATRIX, built('ember build --environment production', inProduction));
    }
  });
}
