import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../scripts/setup.mjs';
import { filesIn } from '../dist/node/src/project/disk.js';

export default function () {
  const entries = ['index', 'hooks', 'runtime', 'module-runtime'].map(
    (name) => `export * from './dist/addon/${name}.js';`,
  );
  const names = filesIn(`${root}/app`).map((file, index) => `export { default as e${index} } from './app/${file}';`);
  const { outputFiles } = buildSync({
    stdin: { contents: [...entries, ...names].join('\n'), resolveDir: root },
    external: ['@ember/*', '@glimmer/*'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  return [
    {
      what: 'all run-time code, minified and gzipped',
      result: `${(size / 1000).toFixed(2)} kB`,
      target: '5 kB',
      holds: size <= 5000,
    },
  ];
}
