/* sample { props: { n: 1 } } */
const describe = (...args) => JSON.stringify(args) + args.map((arg) => Object.getPrototypeOf(arg).constructor.name);
const Show = ({ options, list }) => (
  <p>
    {describe(options, list)}
    {Object.keys(options).length}
  </p>
);
export default ({ n }) => (
  <>
    <p>
      {describe(n, { list: [n], 'a b': 2 }, [{ n }])}
      {describe()}
    </p>
    <Show options={{ n }} list={[n, 2]} />
  </>
);
