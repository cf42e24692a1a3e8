/* sample { props: { log }, steps: [{ click: 'i' }, { click: 'b' }, { click: 'u' }, { click: 's' }] } */
import { useReducer, useState } from 'react';
function Child({ log }) {
  log('child');
  return null;
}
export default function ({ log }) {
  const [n, setN] = useState(0);
  const [list, dispatch] = useReducer(
    (all, item) => (item ? [...all, item + n] : all),
    'a',
    (first) => [first],
  );
  return (
    <p>
      <i onClick={() => setN(0)}>equal</i>
      <b onClick={() => [dispatch('b'), setN(n + 1), setN((m) => m * 10)]}>batch</b>
      <u onClick={() => dispatch('')}>same</u>
      <s onClick={() => [setN(1), setN(n)]}>there and back</s>
      {n} {list}
      <Child log={log} />
    </p>
  );
}
