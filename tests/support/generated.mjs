// Samples from seeded generators. Each holds many cases, one to a line, so that one build serves them all.
import fc from 'fast-check';
import { sample } from './samples.mjs';

export const seed = Number(process.env.SEED ?? 1);
export const draw = (arbitrary, numRuns, offset) => fc.sample(arbitrary, { seed: seed * 1000 + offset, numRuns });

const VALUES = `0, 1, -2.5, NaN, '', '0', '1', 'text', true, false, null, undefined, [], [0], [1, 2], { x: 1, y: { x: 0 } }`;
const LITERALS = [
  '0',
  '1',
  '2',
  '-1',
  '0.5',
  '-0',
  '1e21',
  '""',
  '"1"',
  '"a"',
  'true',
  'false',
  'null',
  'undefined',
  '[]',
  'NaN',
];
const OPERATORS = '+ + - * / % ** == != === !== < <= > >= & | ^ << >> >>> && && || || ?? ??'.split(' ');

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const shape = (count, print) => fc.tuple(...Array(count).fill(inner)).map((parts) => `(${print(...parts)})`);
  const binary = fc
    .tuple(inner, fc.constantFrom(...OPERATORS), inner)
    .map(([a, operator, b]) => `((${a}) ${operator} ${b})`);
  const unary = fc
    .tuple(fc.constantFrom('!', '!', '-', '+', '~', 'typeof'), inner)
    .map(([operator, a]) => `(${operator} ${a})`);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      {
        weight: 4,
        arbitrary: fc.oneof(
          fc.constantFrom('a', 'b', 'c'),
          fc.constantFrom('a', 'b', 'c'),
          fc.constantFrom(...LITERALS),
        ),
      },
      { weight: 7, arbitrary: binary },
      { weight: 2, arbitrary: unary },
      shape(3, (a, b, c) => `${a} ? ${b} : ${c}`),
      shape(2, (a, b) => `\`\${${a}}-\${${b}}\``),
      fc.oneof(
        shape(2, (a, b) => `[${a}, ${b}]`),
        shape(1, (a) => `{ x: ${a} }`),
        shape(2, (a, b) => `(${a})?.[${b}]`),
        shape(2, (a, b) => `Math.max(${a}, ${b})`),
        shape(2, (a, b) => `((x = ${a}) => x)(${b})`),
      ),
      fc
        .tuple(inner, fc.constantFrom('x', 'y?.x', 'length', 'toString()', 'at?.(0)'))
        .map(([a, link]) => `((${a})?.${link})`),
    ),
  };
});

const component = (name, params, rows) => ({
  [`components/${name}.jsx`]: `export default (${params}) => <>\n${rows.map((row) => `<p>${row}</p>{"\\n"}`).join('\n')}</>;`,
});

function expressions(round) {
  const name = `generated-expressions${round}`;
  const rows = draw(expression, 60, round).map(
    (code) => `{${JSON.stringify(code)}} is {show(${code})}, {${code} ? <b /> : <i />}`,
  );
  const index = fc.nat(15);
  const [first, ...later] = draw(fc.tuple(index, index, index), 16, round).map(
    ([a, b, c]) => `a: values[${a}], b: values[${b}], c: values[${c}]`,
  );
  const show = `(value) => typeof value + ' ' + (Object.is(value, -0) ? '-0' : typeof value === 'object' ? JSON.stringify(value) : String(value))`;
  const header = `((values) => ({ props: { show: ${show}, ${first} }, steps: [${later.map((props) => `{ props: { ${props} } }`)}] }))([${VALUES}])`;
  return { group: 'templates', ...sample(name, component(name, '{ a, b, c, show }', rows), header) };
}

const TRAPS = [
  '{',
  '}',
  '{{',
  '}}',
  '\\',
  '"',
  "'",
  '<',
  '>',
  '&',
  '&amp;',
  '~',
  '\n',
  '\r',
  '\t',
  ' ',
  '  ',
  '\xa0',
  '%',
  '`',
  '${',
  '{{!',
  '--}}',
  '<!--',
  '</p>',
  '\0',
  '\x85',
  '\u2028',
  '\ud800',
  '🙂',
];
const text = fc.string({
  unit: fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...TRAPS) }, fc.string({ unit: 'binary', maxLength: 2 })),
  maxLength: 5,
});

function strings(round) {
  const name = `generated-strings${round}`;
  const rows = draw(fc.tuple(text, text), 80, round)
    .map((pair) => pair.map((part) => JSON.stringify(part)))
    .map(
      ([a, b]) =>
        `<b title={${a}} id={${a} + (on ? "x" : 1) + ${b}}>{${a}}{x}{${b}}</b>{${a}}{on && <>{${b}}<i />{${a}}</>}{${b}}{on ? ${a} : ${b}}{x.concat(${a})}`,
    );
  return {
    group: 'templates',
    ...sample(
      name,
      component(name, '{ x, on }', rows),
      `{ props: { x: '<u>', on: true }, steps: [{ props: { on: false } }] }`,
    ),
  };
}

export const generated = [...[1, 2, 3, 4].map(expressions), ...[1, 2].map(strings)];
