// Seeded programs: trees of components, keys, fragments, conditions and providers, and the updates that they go through.
// The DOM shows which state and which elements have survived. The calls show the order of effects, which handlers a
// click reached, and which elements were taken out of the document and put back.
import fc from 'fast-check';
import { EMBER_FILES, EMBER_IMPORTS, HEAD, tail, TWIN_FILES } from './generated-program.mjs';
import { draw } from './generated.mjs';
import { sample } from './samples.mjs';

const COMPONENTS = 5;
const SWITCHES = 4;

/** What programs have beyond the rest, in turn. Each gets a switch, a name of its own, and children. */
const FLAVOURS = [
  {
    isOrdered: true,
    wrappers: [(n, at, inner) => `<Far>${inner}</Far>`],
  },
  {
    usesEmber: true,
    wrappers: [
      (n, at, inner) => `<Frame isOpen={${n} > 0}>${inner}</Frame>`,
      (n, at, inner) => `<Shell n={${n}}>${inner}</Shell>`,
      (n, at, inner) => `<Card onClick={hear('${at}')}>{''}${inner}</Card>`,
    ],
  },
  {
    isOrdered: true,
    hasTransitions: true,
    wrappers: [
      (n, at, inner) => `<Life at="${at}" n={${n}}>${inner}</Life>`,
      (n, at, inner) => `<Catch n={${n}}>${inner}<Fail when={${n} === 2} at="${at}" /></Catch>`,
      (n, at, inner) => `<Suspense fallback={<i>wait</i>}>${inner}<Wait when={${n} === 1} /></Suspense>`,
    ],
  },
];

/** Siblings must not share a key. */
let keys = 0;
let names = 0;
const newName = () => `n${names++}`;

/** JSX within component number `own`, which may use only later components. */
function jsxOf(own, { wrappers }) {
  const at = fc.nat(SWITCHES - 1).map((index) => `s[${index}]`);
  const tag = fc.constantFrom('div', 'div', 'section');
  const shape = (parts, print) => fc.tuple(...parts).map((values) => print(...values));
  const handlers = shape([fc.subarray(['onClick', 'onClickCapture']), fc.nat(7)], (props, luck) =>
    props.map((prop) => `${prop}={hear('${newName()}', ${luck === 1})}`).join(' '),
  );
  return fc.letrec((tie) => {
    const [element, value] = [tie('element'), tie('value')];
    const children = fc.array(tie('child'), { maxLength: 3 }).map((all) => all.join(''));
    const later = fc.integer({ min: own + 1, max: COMPONENTS }).map((index) => `C${index}`);
    const keyed = (key) =>
      fc.oneof(
        shape([tag, children], (name, inner) => `<${name} key={${key}} id={${key}}>${inner}</${name}>`),
        shape(
          [later, children],
          (name, inner) => `<${name} key={${key}} s={s} at={'${newName()}' + ${key}}>${inner}</${name}>`,
        ),
        shape([children], (inner) => `<Fragment key={${key}}>${inner}</Fragment>`),
      );
    const limits = { maxDepth: 3, depthIdentifier: `tree${own}` };
    return {
      element: fc.oneof(
        limits,
        fc.oneof(
          fc.constant('<input />'),
          later.map((name) => `<${name} s={s} at="${newName()}" />`),
          later.map((name) => `<${name} s={FIXED} at="${newName()}" />`),
        ),
        {
          weight: 3,
          arbitrary: shape(
            [tag, at, handlers, children],
            (name, n, on, inner) => `<${name} title={${n}} ${on}>${inner}</${name}>`,
          ),
        },
        {
          weight: 4,
          arbitrary: shape([fc.constantFrom(...wrappers), at, children], (wrap, n, inner) => wrap(n, newName(), inner)),
        },
        shape([children], (inner) => `<Away>${inner}</Away>`),
        shape([tag, handlers, children], (name, on, inner) => `<${name} ref={ref} ${on}>${inner}</${name}>`),
        shape([later, children], (name, inner) => `<${name} s={s} at="${newName()}">${inner}</${name}>`),
        shape([children], (inner) => `<>${inner}</>`),
        shape([tag, handlers, children], (name, on, inner) => `<${name} {...{}} ${on}>${inner}</${name}>`),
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
        shape([at, keyed('key')], (n, row) => `ORDERS[${n} + count % 2].map((key) => ${row})`),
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

const definition = (index, flavour) =>
  fc
    .tuple(
      jsxOf(index, flavour),
      jsxOf(index, flavour),
      fc.boolean(),
      fc.nat(SWITCHES - 1),
      fc.constantFrom(...flavour.wrappers),
    )
    .map(
      ([first, second, isMemo, n, wrap]) => `const C${index} = ${isMemo ? 'memo' : ''}(({ s, at, children }) => {
  const [id, count] = useLife(at, s[${n}]);
  if (s[${n}] === 3) return ${first};
  return <div title={id + ':' + count} onClick={hear(id)}>
    ${wrap(`s[${(n + 1) % SWITCHES}]`, newName(), `{${second}}<C${index + 1} s={s} at={at + ${index}} />`)}{${first}}
  </div>;
});`,
    );

function program(round) {
  const name = `generated-tree${round}`;
  const flavour = FLAVOURS[round % FLAVOURS.length];
  const switches = fc.array(fc.nat(3), { minLength: SWITCHES, maxLength: SWITCHES });
  const [definitions] = draw(
    fc.tuple(...Array.from({ length: COMPONENTS }, (_, index) => definition(index, flavour))),
    1,
    round,
  );
  const [first, ...later] = draw(switches, 9, round);
  const changes = later.flatMap((s, index) => [{ props: { s } }, ...(index % 3 ? [] : [{ click: 'button' }])]);
  const steps = [{ click: 'a' }, ...changes.flatMap((change) => [change, { click: 'a' }])];
  const header = `{ props: { log, s: [${first}] }, steps: ${JSON.stringify(steps)}, pause: ${flavour.hasTransitions ? 150 : 0} }`;
  const source = [flavour.usesEmber ? EMBER_IMPORTS : '', HEAD, ...definitions, tail(`C${COMPONENTS}`, flavour)];
  const files = { [`components/${name}.jsx`]: source.join('\n'), ...(flavour.usesEmber && EMBER_FILES) };
  return { ...sample(name, files, header), twins: flavour.usesEmber && TWIN_FILES };
}

export const trees = Array.from({ length: Number(process.env.TREES ?? 12) }, (_, round) => program(round));
