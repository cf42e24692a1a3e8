import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../load.js';

const { compileBytes } = load('project/lazy');
const compile = (bytes) => compileBytes(bytes, { filename: 'a.jsx' }).code;
const CLEAN = 'export default ({ größe }) => (\n  <p title="a\n b">\n    Zoë 🙂 \uFFFD{größe}{`x\ny`}\n  </p>\n);\n';

const SAVED = {
  CRLF: Buffer.from(CLEAN.replaceAll('\n', '\r\n')),
  'a byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
  'UTF-16LE': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
  'UTF-16BE': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16(),
  tabs: Buffer.from(CLEAN.replaceAll('  ', '\t')),
};
for (const [name, bytes] of Object.entries(SAVED)) {
  test(`${name} gives the same as a clean file`, () => assert.equal(compile(bytes), compile(Buffer.from(CLEAN))));
}

test('other bytes are refused, naming the encoding', () => {
  assert.throws(() => compile(Buffer.from('<p>\ncafé</p>', 'latin1')), {
    code: 'invalid-encoding',
    line: 2,
    column: 4,
    message: /UTF-8/,
  });
  assert.throws(() => compile(Buffer.from('<p />', 'utf16le')), { code: 'invalid-encoding' });
  assert.throws(() => compile(Buffer.from('\uFEFF<p>\ud800</p>', 'utf16le')), {
    code: 'invalid-encoding',
    message: /UTF-16LE/,
  });
});
