/* sample { steps: [{ click: 'button' }] } */
import { useState } from 'react';
export default function () {
  const [text, setText] = useState('idle');
  async function load() {
    setText(await Promise.resolve('loaded'));
  }
  return <button onClick={load}>{text}</button>;
}
