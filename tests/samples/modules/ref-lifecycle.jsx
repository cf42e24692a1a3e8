/* sample { props: { on: true }, steps: [{ props: { on: false } }, { click: 'button' }] } */
import { useState } from 'react';
const calls = [];
const track = (element) => void calls.push(element?.localName ?? null);
export default function ({ on }) {
  const [shown, setShown] = useState('');
  return (
    <div>
      {on && <p ref={track} />}
      <button onClick={() => setShown(JSON.stringify(calls))}>{shown}.</button>
    </div>
  );
}
