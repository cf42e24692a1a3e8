/* sample { props: { log }, steps: [{ click: 'b' }] } */
import { useState } from 'react';
export default function ({ log }) {
  const [word] = useState('a');
  const [n, setN] = useState(0);
  return (
    <p>
      {[word].map((text) => log(text) ?? text).join()}
      <b onClick={() => setN(n + 1)}>{n}</b>
    </p>
  );
}
