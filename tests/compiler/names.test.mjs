// What a name means, and when the order of calls makes a file a function.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../compiler.js';
import { load } from '../../load.js';

const { compileFile } = load('compiler/compile');
const filename = 'app/components/a.tsx';
const body = (code) => `export default function ({ list, next, queue }) { ${code} }`;

const KINDS = {
  module: [
    'const a = next(); const b = next(); return <p>{b}{a}</p>',
    'return <Pair first={next()} second={next()} />',
    'const first = queue.take(); return <p>{queue.size}{first}</p>',
    'const first = next(queue); return <p>{queue.size}{first}</p>',
    'const id = next(); return <p>{id}{id}</p>',
    'return <p>{[next(), next()][1]}</p>',
    'const walk = list[Symbol.iterator](); const [a] = walk; const [b] = walk; return <p>{b}{a}</p>',
    'const unread = next(); return <p />',
    'const walk = list.values(); const [a] = walk; const [b] = walk; return <p>{b}{a}</p>',
  ],
  hbs: [
    'return <p title={next()}>{next()}{list.map((item) => <b>{next(item)}</b>)}</p>',
    'const a = next(list.length); return <p>{list.length}{a}</p>',
    'const a = list.join().trim(); const b = Math.max(1, Object.keys(list).length); return <Pair a={b} b={a} />',
    'const a = formatDate(list); const b = formatDate(queue); return <p>{b}{a}</p>',
  ],
};

for (const [kind, bodies] of Object.entries(KINDS)) {
  for (const code of bodies) test(`${kind}: ${code}`, () => assert.equal(compile(body(code), { filename }).kind, kind));
}

test('a declared name is a global, however it is declared', () => {
  for (const declaration of ['const A: 1', 'enum A { b }', 'class A {}', 'namespace A {}', 'global { var A: 1 }']) {
    const source = `declare ${declaration}; export default () => <p>{A.b}</p>`;
    assert.match(compile(source, { filename }).code, /jsx-global "A"/);
    assert.match(compileFile(source, { filename, role: 'component', isBuild: true }).code, /\[A\.b\]/);
  }
});

test('a declared helper that the app has leaves a template a template', () => {
  const source = 'declare function t(key: string): string; export default () => <p>{t("a")}</p>';
  assert.equal(compileFile(source, { filename, isBuild: true, foreignHelpers: ['t'] }).kind, 'hbs');
});

for (const marked of ['<»Spiner />', '<p>{»formatDate()}</p>', '<p »mod-tip={1} />', '<p>{»component("spiner")}</p>']) {
  for (const before of ['', 'for (;;)']) {
    test(`a name that the app lacks is refused where it stands: ${before} ${marked}`, () => {
      const source = body(`${before} return ${marked}`);
      const missingNames = ['components/spiner', 'helpers/format-date', 'modifiers/tip'];
      assert.throws(() => compileFile(source.replace('»', ''), { filename, isBuild: true, missingNames }), {
        code: 'unknown-name',
        message: /declares `([Ss]piner|formatDate|mod-tip)`/,
        column: source.indexOf('»') + 1,
      });
    });
  }
}
