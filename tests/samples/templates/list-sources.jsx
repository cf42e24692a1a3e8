/* sample { props: { stock: { pear: 2, fig: 0 }, set: new Set('ab'), n: 2, words: ['x', 'y'] }, steps: [{ props: { n: 3, stock: { fig: 1 } } }] } */
export default ({ stock, set, n, words, missing }) => (
  <div>
    {Object.entries(stock).map(([name, count]) => (
      <dt key={name}>
        {name}={count}
      </dt>
    ))}
    {Object.keys(stock).map((name) => (
      <dd key={name}>{name}</dd>
    ))}
    {Object.values(stock).map((count, i) => (
      <b key={i}>{count}</b>
    ))}
    {Array.from({ length: n }, (_, i) => (
      <i key={i}>{i}</i>
    ))}
    {Array.from(set, (letter) => (
      <u key={letter}>{letter}</u>
    ))}
    {words.map((word) => word + '!')}
    {words.map(String)}
    {missing?.map((item) => (
      <p>{item}</p>
    ))}
    {(missing ?? []).map((item) => (
      <p>{item}</p>
    ))}
  </div>
);
