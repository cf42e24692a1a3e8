/* sample { props: { log }, pause: 40, steps: [{ click: '[name=open]' }, { click: 'b' }, { click: '[name=act]' }, { click: '[name=close]' }] } */
import { act, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

let add;

function Toast({ log }) {
  const [count, setCount] = useState(0);
  add = () => setCount(count + 1);
  useEffect(() => () => log('gone'), [log]);
  return <b onClick={add}>{count}</b>;
}

export default function Toaster({ log }) {
  const [box, root] = [useRef(null), useRef(null)];
  const open = () => (root.current = createRoot(box.current)).render(<Toast log={log} />);
  const addAtOnce = () => {
    act(add);
    log(box.current.textContent);
  };
  return (
    <div>
      <button name="open" onClick={open} />
      <button name="act" onClick={() => setTimeout(addAtOnce)} />
      <button name="close" onClick={() => root.current.unmount()} />
      <p ref={box} dangerouslySetInnerHTML={{ __html: 'replaced' }} />
    </div>
  );
}
