/* sample { props: { log }, steps: [{ hover: 'b' }, { hover: 'i' }, { click: 'i' }, { hover: 'u' }, { click: 's' }] } */
import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';

export default function Menu({ log }) {
  const [target, setTarget] = useState(null);
  const native = useRef(null);
  const hear = (event) => log(event.type, event.currentTarget.localName, event.target.localName);
  useEffect(() => native.current.addEventListener('click', () => log('native')), [log]);
  return (
    <div>
      <nav onClickCapture={hear} onClick={hear} onMouseEnter={hear} onMouseLeave={hear}>
        <b>menu</b>
        {target && createPortal(<i onMouseEnter={hear}>item</i>, target)}
      </nav>
      <aside ref={setTarget} onClick={hear} />
      <u ref={native} onClick={hear}>
        outside, and within it <s onClick={(event) => (hear(event), event.stopPropagation())}>stop</s>
      </u>
    </div>
  );
}
