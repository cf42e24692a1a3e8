/* sample { props: { item: 'outer', items: ['a'], concat: 'c' } } */
export default function ({ item, items, concat }) {
  const eq = item + concat;
  const [hash, array, div, Math] = [eq + 1, eq + 2, eq + 3, { max: 'mine' }];
  const [input, on, action, $x, _] = [eq + 4, eq + 5, eq + 6, eq + 7, eq + 8];
  return (
    <div onClick={undefined}>
      {item}
      {items.map((b) => (
        <b key={b}>{b === 'a' ? `${b}!` : eq}</b>
      ))}
      {items.map((item) => item)}
      {hash}
      {array}
      {div}
      {Math.max}
      {items.length / 2}
      <input title={input} />
      {on}
      {action}
      {$x}
      {_}
    </div>
  );
}
