/* sample { props: { log }, steps: [{ click: 'button' }, { click: 'button' }, { click: 'input' }] } */
import { useEffect, useState } from 'react';

export default function Clicks({ log }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const report = () => log(count, document.querySelector('#root button').textContent);
    document.addEventListener('click', report);
    return () => document.removeEventListener('click', report);
  }, [count]);
  return (
    <p>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      <input type="checkbox" checked={count > 2} onChange={() => setCount(9)} />
    </p>
  );
}
