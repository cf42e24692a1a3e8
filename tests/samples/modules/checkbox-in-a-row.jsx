/* sample { props: { log }, steps: [{ click: '[name=a]' }, { click: '[name=a]' }, { click: '[name=b]' }, { click: 'label' }] } */
import { useState } from 'react';
export default function ({ log }) {
  const [on, setOn] = useState(false);
  const stop = (event) =>
    log(event.isPropagationStopped(), event.stopPropagation(), event.isPropagationStopped(), event.persist());
  return (
    <p onClick={() => setOn(!on)} onChange={(event) => log('row', event.nativeEvent.type, event.isDefaultPrevented())}>
      <input name="a" type="checkbox" checked={on} onChange={() => setOn(!on)} />
      <input name="b" id="b" type="checkbox" onClick={stop} onChange={() => log('b')} />
      <label htmlFor="b">{String(on)}</label>
    </p>
  );
}
