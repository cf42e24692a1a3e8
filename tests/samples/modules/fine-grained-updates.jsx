/* sample { props: { log }, steps: [{ click: 'b' }], html: ['<p>a<b>0</b></p> calls=[["a"]]', '<p>a<b>1</b></p> calls=[["a"]]'] } */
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
