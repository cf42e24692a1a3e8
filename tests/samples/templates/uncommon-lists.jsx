/* sample { props: { n: 2, rows: [{ id: 1, kind: 'a' }, { id: 1, kind: 'b' }], grid: [[1, 2], [3]], words: ['a', 'a', '', 'b'] }, steps: [{ props: { words: ['b', 'a', 'a'], n: 0 } }] } */
export default ({ n, rows, grid, words }) => (
  <div>
    {Array(n)
      .fill('x')
      .map((x, i) => (
        <i key={i}>{x}</i>
      ))}
    {rows.map((row) => (row.kind === 'a' ? <b key={row.kind}>{row.id}</b> : <u key={row.kind} />))}
    {grid.map((line) => line.map((cell) => <p key={cell}>{cell}</p>))}
    {words.filter(Boolean).map((word, i) => [i > 0 && ', ', <s key="s">{word}</s>])}
    {'ab'.split('').map(function (letter) {
      return <em key={letter}>{letter}</em>;
    })}
    {words.map((word, i) => (i % 2 === 0 ? null : word))}
  </div>
);
