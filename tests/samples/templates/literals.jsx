/* sample { props: { on: true } } */
export default ({ on }) => (
  <pre>
    {on ? 'it\'s "q"\n\\' : ''} {on ? 1e21 : 0} {on ? 1e-7 : 0} {0xff} {1_000} {on ? 10n ** 20n : 0} {-Infinity} {NaN}{' '}
    {JSON.stringify({ 'a b': [1, , on], [on]: null, class: 1, this: 2 })}
  </pre>
);
