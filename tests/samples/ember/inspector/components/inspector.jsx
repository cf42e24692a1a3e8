/* sample {
  props: { log, rows: ['a', 'b'] },
  children: '<Inspector::Note />',
  steps: [{ click: 'button' }, { props: { rows: ['b', 'a'] } }, { click: 'button' }],
  html: ((page, tree) => [page('a', 'b'), `${page('a', 'b')} calls=[${tree('a', 'b')}]`, `${page('b', 'a')} calls=[${tree('a', 'b')}]`, `${page('b', 'a')} calls=[${tree('a', 'b')},${tree('b', 'a')}]`])(
    (...rows) => `<button></button><section><h2><i></i></h2>${rows.map((row) => `<p>${row}</p>`).join('')}<input value><u></u></section><b></b>`,
    (...rows) => JSON.stringify([`Inspector log,rows,children BUTTON (Panel title SECTION (Icon I, ${rows.map((row) => `Row name=${row} P`).join(', ')}, Field ref INPUT, Old size=2 U), Note B)`]),
  ),
} */
import { captureRenderTree } from '@ember/debug';
import { Component, createContext, forwardRef, memo, Suspense, useOwner, useRef } from 'ember-cli-jsx-templates/hooks';
import Icon from './inspector/icon';
import Panel from './inspector/panel';

const Theme = createContext();
const Row = ({ name }) => <p>{name}</p>;
const MemoizedRow = memo(Row);
const Field = forwardRef((_props, ref) => <input ref={ref} />);
Field.displayName = 'Field';
class Old extends Component {
  state = {};
  render() {
    return <u />;
  }
}

function describe({ name, args, bounds, children }) {
  const props = Object.entries(args.named).map(([prop, value]) =>
    Object(value) === value ? prop : `${prop}=${value}`,
  );
  const below = children.length ? `(${children.map(describe).join(', ')})` : '';
  return [name, props.join(), bounds.firstNode.nodeName, below].filter(Boolean).join(' ');
}

const find = (nodes) => nodes.flatMap((node) => (node.name === 'Inspector' ? node : find(node.children)));

export default function Inspector({ log, rows, children }) {
  const owner = useOwner();
  return (
    <Theme value="dark">
      <button onClick={() => log(find(captureRenderTree(owner)).map(describe).join())} />
      <Panel title={<Icon />}>
        {rows.map((row) => (
          <MemoizedRow key={row} name={row} />
        ))}
        <Suspense>
          <Field ref={useRef()} />
        </Suspense>
        <Old size={2} />
      </Panel>
      {children}
    </Theme>
  );
}
