/* sample { props: { rows: [['a', 'b'], [], ['c']], json: '{' }, steps: [{ props: { json: '1' } }] } */
const withCount = (Inner) => (props) => <Inner {...props} count={props.children.length} />;
const List = withCount(({ count, ...rest }) => <ol data-count={count} {...rest} />);
function* numbers() {
  for (let n = 1; ; n++) yield n;
}
const tree = (depth) => (depth ? <i>{tree(depth - 1)}</i> : 'end');
export default function ({ rows, json }) {
  const items = [];
  const [first, second] = numbers();
  outer: for (const row of rows) {
    if (!row.length) continue outer;
    for (const cell of row) items.push(<li key={cell}>{cell}</li>);
  }
  const notes = {};
  try {
    notes.parsed = JSON.parse(json);
  } catch {
    notes.error = <em>bad</em>;
  }
  return (
    <div>
      <List start={first + second}>{items}</List>
      {notes.parsed}
      {notes.error}
      {tree(2)}
      {new Set(['x', 'y'])}
    </div>
  );
}
