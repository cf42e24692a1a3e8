/* sample { props: { log }, steps: [{ click: 'input' }, { type: ['input', 'a'] }, { press: ['input', 'Shift+ArrowLeft'] }, { press: ['input', 'a'] }, { press: ['input', 'Backspace'] }, { hover: 'button' }, { click: 'p' }, { click: 'p' }] } */
import { useState } from 'react';

export default function Fields({ log }) {
  const [isOn, setOn] = useState(false);
  const copy = (event) => {
    const { type, key, data, target, currentTarget } = { ...event };
    log(type, { beforeinput: data, keydown: key }[type], target === currentTarget);
  };
  return (
    <div>
      <input onFocus={copy} onKeyDown={copy} onBeforeInput={copy} onChange={copy} onSelect={copy} />
      <button disabled onMouseEnter={copy} onMouseMove={copy} onMouseOver={copy}>
        off
      </button>
      {isOn ? (
        <p onClick={() => setOn(false)}>on</p>
      ) : (
        <p>
          <b style={{ display: 'block' }} onClick={() => setOn(true)}>
            off
          </b>
        </p>
      )}
    </div>
  );
}
