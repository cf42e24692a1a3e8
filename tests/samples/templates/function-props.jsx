/* sample { props: { format: (n) => `#${n}`, isOk: (n) => n > 1, n: 2 } } */
export default ({ format, isOk, n, missing }) => (
  <p title={format(1)}>
    {format(n)}
    {isOk(n) && <b />}
    {missing?.(n)}
    {missing ? missing(n) : 'none'}
  </p>
);
