// React's warnings. Each case is JSX, and then the warnings that it gives.
import { sample } from './samples.mjs';

const [MISSING, REPEATED] = ['Each child in a list', 'Encountered two children'];
const [GAINS, LOSES] = ['changing an uncontrolled', 'changing a controlled'];

const CASES = [
  ['<ul>{rows.map((row) => <li>{row.id}</li>)}</ul>', MISSING],
  ['<ul>{rows.map((row) => <>{row.id}</>)}</ul>', MISSING],
  ['<ul>{rows.map((row) => <li key={row.di} />)}</ul>', MISSING],
  ['<ul>{rows.map((row) => (row.isShown ? <li key={row.id} /> : <hr />))}</ul>', MISSING],
  ['<ul>{rows.map((row) => <li key={row.kind} />)}</ul>', REPEATED],
  ['<ul>{rows.map((row) => <li key={row.kind.trim()} />)}</ul>', REPEATED],
  ['<ul>{rows.map((row) => <li key="same" />)}</ul>', REPEATED],
  ['<ul>{rows.map((row) => <li key={row.id} />)}</ul>'],
  ['<ul>{rows.map((row, index) => <li key={index} />)}</ul>'],
  ['<ul>{rows.map((row) => row.isShown && <li key={row.kind} />)}</ul>'],
  ['<ul>{rows.map((row) => row.id > 5 && <li />)}</ul>'],
  ['<ul>{rows.map((row) => row.id)}</ul>'],
  ['<input value={text} onChange={log} />', GAINS, LOSES],
  ['<input type="checkbox" checked={text} onChange={log} />', GAINS, LOSES],
  ['<input type="radio" checked={!!text} onChange={log} />'],
  ['<input value={text ?? ""} onChange={log} />'],
  ['<input defaultValue={text} />'],
];

const OF_FUNCTIONS = [
  ['<ul>{items}</ul>', MISSING],
  ['<ul {...{}}>{items}</ul>', MISSING],
  ['<ul children={items} />', MISSING],
  ['<ul>{new Set(items)}</ul>', MISSING],
  ['<>{items}</>', MISSING],
  ['<Box>{items}</Box>', MISSING],
  ['<Template>{items}</Template>', MISSING],
  ['<Template items={items} />', MISSING],
  ['createElement("ul", null, items)', MISSING],
  ['<ul><li key="a" /><li key="a" /></ul>', REPEATED],
  ['<ul {...{}}><li /><li /></ul>'],
  ['<Box><li /><li /></Box>'],
  ['<Passes><li /><li /></Passes>'],
  ['<Spreads><li /><li /></Spreads>'],
  ['<Reverses><li /><li /></Reverses>'],
  ['<Template><li /><li /></Template>'],
  ['<Template items={<><li /><li /></>} />'],
  ['<Box>{(<ul><li /><li /></ul>).props.children}</Box>'],
  ['createElement("ul", null, ...items)'],
  ['cloneElement(<ul />, null, ...items)'],
];

const asTemplate = (jsx, name) => ({
  [`components/${name}.jsx`]: `export default ({ rows, text, log }) => ${jsx};`,
});

// A warning is given once for a component of one name, so each sample has names of its own.
const asFunction = (jsx, name, index) => ({
  [`components/${name}.jsx`]: `import { Children, cloneElement, createElement } from 'react';
    import Template from './${name}-inner';
    const Box = ({ children }) => <ul {...{}}>{children}</ul>;
    Box.displayName = 'Box${index}';
    const Passes = ({ children }) => <Box children={children} />;
    const Spreads = (props) => <Box {...props} />;
    const Reverses = ({ children }) => <Box>{Children.toArray(children).reverse()}</Box>;
    export default function CarelessFunction${index}({ rows, text, log }) {
      const items = [];
      for (const row of rows) items.push(<li>{row.id}</li>);
      return ${jsx};
    }`,
  [`components/${name}-inner.jsx`]: 'export default ({ items, children }) => <ul>{items}{children}</ul>;',
});

// Each mistake is made more than once.
const HEADER = `{
  props: { log, rows: [{ id: 1, kind: 'a', isShown: true }, { id: 2, kind: 'b' }, { id: 3, kind: 'a' }] },
  steps: ['a', undefined, 'b', null].map((text) => ({ props: { text } })),
}`;

const samplesOf = (cases, kind, filesOf) =>
  cases.map(([jsx, ...mistakes], index) => {
    const name = `careless-${kind.toLowerCase()}${index}`;
    const complaints = mistakes.map((mistake) => new RegExp(`${mistake}[^]*\\n +at Careless${kind}${index}\\b`));
    return { ...sample(name, filesOf(jsx, name, index), HEADER), complaints };
  });

const alone = (name, source, complaints, html) => ({
  ...sample(name, { [`components/${name}.jsx`]: source }, JSON.stringify({ props: { rows: [1, 1] }, html: [html] })),
  complaints,
});

export const warningSamples = [
  alone(
    'careless-each',
    `import { each, identity } from 'ember-cli-jsx-templates';
    export default ({ rows }) => <>{each(rows).map((row) => <i key={identity(row)} />)}{each(rows).map(() => <b />)}</>;`,
    [new RegExp(`${MISSING}[^]*at CarelessEach`)],
    '<i></i><i></i><b></b><b></b>',
  ),
  alone(
    'careless-owner',
    `const Box = ({ children }) => <p>{children}</p>;
    export default function CarelessOwner({ rows }) { return <Box>{rows.map(() => <b />)}</Box>; }`,
    [new RegExp(`${MISSING}.*Check the JSX in <CarelessOwner>`)],
    '<p><b></b><b></b></p>',
  ),
  ...samplesOf(CASES, 'Template', asTemplate),
  ...samplesOf([...CASES, ...OF_FUNCTIONS], 'Function', asFunction),
];
