// Seeded programs: trees of components, keys, fragments, conditions and providers, and the updates that they go through.
// The DOM shows which state and which elements have survived, and the calls show the order of effects.
import fc from 'fast-check';
import { draw } from './generated.mjs';
import { sample } from './samples.mjs';

const COMPONENTS = 5;
const SWITCHES = 4;

const HEAD = `import { createContext, Fragment, memo, useContext, useEffect, useLayoutEffect, useRef, useState } from 'react';
const Theme = createContext('none');
const ORDERS = [['a', 'b', 'c'], ['c', 'a'], [], ['b', 'c', 'd', 'a']];
// The compiler cannot see through this, so what it chooses between meets only at run time.
const pick = (n, ...choices) => choices[n % choices.length];
const live = new Map();
let serial = 0;
let log;

function useLife(name, n) {
  const [id] = useState(() => name + serial++);
  const [count, setCount] = useState(0);
  useLayoutEffect(() => {
    log('+L ' + id);
    return () => log('-L ' + id);
  }, [n, count]);
  useEffect(() => {
    log('+E ' + id);
    live.set(id, setCount);
    return () => void (log('-E ' + id), live.delete(id));
  }, [n]);
  return [id, count];
}
const ref = (element) => void log(element ? '+ref' : '-ref');
`;

/** Siblings must not share a key. */
let keys = 0;

/** JSX within component number `own`, which may use only later components. */
function jsxOf(own) {
  const at = fc.nat(SWITCHES - 1).map((index) => `s[${index}]`);
  const tag = fc.constantFrom('div', 'div', 'section');
  const shape = (parts, print) => fc.tuple(...parts).map((values) => print(...values));
  return fc.letrec((tie) => {
    const [element, value] = [tie('element'), tie('value')];
    const children = fc.array(tie('child'), { maxLength: 3 }).map((all) => all.join(''));
    const later = fc.integer({ min: own + 1, max: COMPONENTS }).map((index) => `C${index}`);
    const keyed = (key) =>
      fc.oneof(
        shape([tag, children], (name, inner) => `<${name} key={${key}} id={${key}}>${inner}</${name}>`),
        shape([later, children], (name, inner) => `<${name} key={${key}} s={s}>${inner}</${name}>`),
        shape([children], (inner) => `<Fragment key={${key}}>${inner}</Fragment>`),
      );
    const limits = { maxDepth: 3, depthIdentifier: `tree${own}` };
    return {
      element: fc.oneof(
        limits,
        fc.oneof(
          fc.constant('<input />'),
          later.map((name) => `<${name} s={s} />`),
          later.map((name) => `<${name} s={FIXED} />`),
        ),
        {
          weight: 3,
          arbitrary: shape([tag, at, children], (name, n, inner) => `<${name} title={${n}}>${inner}</${name}>`),
        },
        shape([tag, children], (name, inner) => `<${name} ref={ref}>${inner}</${name}>`),
        shape([later, children], (name, inner) => `<${name} s={s}>${inner}</${name}>`),
        shape([children], (inner) => `<>${inner}</>`),
        shape([tag, children], (name, inner) => `<${name} {...{}}>${inner}</${name}>`),
        shape([at, children], (n, inner) => `<Theme value={${n}}>${inner}</Theme>`),
      ),
      value: fc.oneof(
        limits,
        fc.constantFrom('children', 'children', 'null', 'id'),
        element,
        shape([at, value], (n, inner) => `(${n} > 1 && ${inner})`),
        shape([at, element, element], (n, a, b) => `((${n} + count) % 2 ? ${a} : ${b})`),
        shape([at, value, value], (n, a, b) => `pick(${n} + count, ${a}, ${b})`),
        shape(
          [at, tag, children, children],
          (n, name, a, b) => `pick(${n}, <${name}>${a}<input /></${name}>, <${name} lang="b">${b}<input /></${name}>)`,
        ),
        shape([at, keyed('key')], (n, row) => `ORDERS[${n}].map((key) => ${row})`),
        at.chain((n) => keyed(`'k${keys++}' + (${n} % 2)`)),
        at.chain((n) =>
          shape(
            [tag, keyed(`${n} % 2`), keyed(`1 - (${n} % 2)`)],
            (name, a, b) => `<${name}>{pick(0, ${a})}{${b}}</${name}>`,
          ),
        ),
        shape([value, value], (a, b) => `[${a}, ${b}]`),
      ),
      child: fc.oneof(limits, fc.constant('text'), element, {
        weight: 3,
        arbitrary: value.map((inner) => `{${inner}}`),
      }),
    };
  }).value;
}

const definition = (index) =>
  fc.tuple(jsxOf(index), jsxOf(index), fc.boolean(), fc.nat(SWITCHES - 1)).map(
    ([first, second, isMemo, n]) => `const C${index} = ${isMemo ? 'memo' : ''}(({ s, children }) => {
  const [id, count] = useLife('C${index}.', s[${n}]);
  if (s[${n}] === 3) return ${first};
  return <div title={id + ':' + count}>{${second}}{${first}}</div>;
});`,
  );

const TAIL = `const FIXED = [0, 1, 2, 3];
const C${COMPONENTS} = memo(({ s, children }) => <b>{useLife('leaf.', s[0]).join(':')} {useContext(Theme)}{children}</b>);

export default function Program({ s, log: given }) {
  log = given;
  const main = useRef(null);
  const [pokes, setPokes] = useState(0);
  // What is typed in an input stays for as long as its element does.
  useEffect(() => main.current.querySelectorAll('input').forEach((input) => (input.value ||= serial++)));
  const poke = () => {
    [...live.keys()].sort().forEach((id, index) => (index + pokes) % 3 || live.get(id)((count) => count + 1));
    setPokes(pokes + 1);
  };
  const [tree] = useState(() => memo(({ s }) => <><C0 s={s} /><C1 s={s}><C2 s={s} /></C1></>));
  const Tree = tree;
  return <main ref={main}><button onClick={poke}>poke</button><Tree s={s} /></main>;
}`;

function program(round) {
  const name = `generated-tree${round}`;
  const switches = fc.array(fc.nat(3), { minLength: SWITCHES, maxLength: SWITCHES });
  const [definitions] = draw(
    fc.tuple(...Array.from({ length: COMPONENTS }, (_, index) => definition(index))),
    1,
    round,
  );
  const [first, ...later] = draw(switches, 9, round);
  const steps = later.flatMap((s, index) => [{ props: { s } }, ...(index % 3 ? [] : [{ click: 'button' }])]);
  const header = `{ props: { log, s: [${first}] }, steps: ${JSON.stringify(steps)} }`;
  return sample(name, { [`components/${name}.jsx`]: [HEAD, ...definitions, TAIL].join('\n') }, header);
}

export const trees = Array.from({ length: Number(process.env.TREES ?? 12) }, (_, round) => program(round));
