/* sample { props: { list: [1, 2, 3], base: { a: 1 }, extra: { b: 1 }, n: 1, fill: (into, n) => (into.push(n), into.join()) },
   steps: [{ props: { extra: { c: 1 }, n: 2 } }, { props: { n: 1 } }] } */
export default ({ list, base, extra, n, fill }) => (
  <ul>
    <li>{JSON.stringify(Object.assign({}, base, extra))}</li>
    <li>{list.slice().splice(0, n).join()}</li>
    <li>{[7, 8, 9].splice(n).join()}</li>
    <li>{(([first, second, ...rest]) => first + '/' + second + '/' + rest)(list.values())}</li>
    <li>{fill([], n)}</li>
    {list.map((item) => (
      <li key={[item, 5].fill(n, 1).join()}>{item}</li>
    ))}
  </ul>
);
