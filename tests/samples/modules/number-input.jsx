/* sample { props: { type: 'number' },
   steps: [{ press: ['#a', 'End'] }, { press: ['#a', 'Backspace'] }, { type: ['#a', '7'] },
     { press: ['#b', 'End'] }, { press: ['#b', 'Backspace'] }, { type: ['#b', '9'] }, { click: 'button' }] } */
import { useState } from 'react';

export default function ({ type }) {
  const [n, setN] = useState(1.05);
  const change = (event) => setN(Number(event.target.value));
  return (
    <p>
      <input id="a" type="number" value={n} onChange={change} />
      <input id="b" type={type} value={n} onChange={change} />
      <button onClick={() => setN(0)}>{n}</button>
    </p>
  );
}
