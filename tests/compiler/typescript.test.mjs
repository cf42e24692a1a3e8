// A function's types are erased as TypeScript erases them: both outputs are run, and must give the same.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '@babel/parser';
import ts from 'typescript';
import { compile } from '../../compiler.js';

const ours = (source) => compile(source, { filename: 'app/utils/a-test.tsx' }).code;
const theirs = (source) => ts.transpile(source, { target: 'es2022', module: 'esnext' }, 'a.tsx');
const run = async (code) => ({ ...(await import(`data:text/javascript,${encodeURIComponent(code)}`)) });

const NOTE = 'export const calls: unknown[] = []; const note = (x: unknown) => (calls.push(x), note);\n';
const afterCast = (operator, next) => `${NOTE}const el = note ${operator} any\n${next}`;

const PROGRAMS = [
  ...['as', 'satisfies'].flatMap((operator) =>
    ['(el as any)(1)', '[1].forEach(el)', '`a`.split("").forEach(el)'].map((next) => afterCast(operator, next)),
  ),
  "export enum E { A = 'a', B = `${A}-b` }",
  'export enum E { new = 1, renewed = 2, all = E.renewed }',
  'enum E { A } enum E { B = 5 } export const all = E;',
  'function f(\nthis: object,\n) { return arguments.length } export const n = f.call({}, 1);',
  'const f = (a: number)\n: number => a; export const n = f(1);',
  'const a: unknown = 1; export const n = a as /* has */ number;',
  'function f() { return <T,>\n(a: T) => a } export const kind = typeof f();',
  'abstract class A<T> { abstract accessor x: T } export const names = Object.getOwnPropertyNames(A.prototype);',
  'interface T {}; export default T; export const a = 1;',
  'namespace A { export const a = 1; export namespace B { export const b = a + 1 } } export const b = A.B.b;',
  'class A { constructor(readonly a: number, private b = 2) {} } export const made = { ...new A(1) };',
  'const enum E { A = 2 } declare const gone: number; export const a = E.A;',
];

for (const source of PROGRAMS) {
  test(JSON.stringify(source), async () => assert.deepEqual(await run(ours(source)), await run(theirs(source))));
}

test('a decorator may follow `export`, and is printed where older Babels expect it', () => {
  assert.match(ours('declare const dec: any; export @dec class A {}'), /^@dec\s+export class A/);
});

test('`import defer` stays', () => {
  assert.match(ours('import defer * as a from "./a"; export const b = a.b;'), /^import defer \* as a from "\.\/a"/);
});

const WITHIN_JSX = [
  'a!',
  '(b: number) => b',
  '(b?) => b',
  'function (this) {}',
  '() => { declare let b; }',
  'class { private b = 1; }',
  'a<string>()',
  '<Card<string> />',
];
for (const typed of WITHIN_JSX) {
  test(`types are erased deep within JSX: ${typed}`, () => {
    const code = ours(`import Card from './card'; export const a = <p><b /><i title={${typed}} /></p>;`);
    assert.doesNotThrow(() => parse(code, { sourceType: 'module' }));
  });
}
