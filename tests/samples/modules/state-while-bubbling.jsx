/* sample { props: { log }, steps: [{ click: 'b' }, { click: 'b' }] } */
import { useState } from 'react';
export default function ({ log }) {
  const [n, setN] = useState(0);
  return (
    <p onClick={() => log(n)}>
      <b onClick={() => setN(n + 1)}>{n}</b>
    </p>
  );
}
