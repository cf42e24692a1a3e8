/* sample { props: { log }, steps: [{ click: 'button' }, { type: ['input', 'a'] }, { click: '[type=checkbox]' }] } */
import { useRef, useState } from 'react';

export default function AwaitAfterSettingState({ log }) {
  const [count, setCount] = useState(0);
  const shown = useRef(null);

  async function countAndLook() {
    setCount(count + 1);
    await Promise.resolve();
    log(shown.current.textContent);
  }

  return (
    <div>
      <output ref={shown}>{count}</output>
      <button onClick={countAndLook}>count</button>
      <input onChange={countAndLook} />
      <p onClick={() => setCount(count + 10)}>
        <input type="checkbox" onChange={countAndLook} />
      </p>
    </div>
  );
}
