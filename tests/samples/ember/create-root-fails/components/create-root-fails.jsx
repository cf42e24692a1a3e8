/* sample { props: { log }, pause: 40, steps: [{ click: 'button' }], reports: /cannot be made/,
   html: ['<div><button></button><p></p></div>', '<div><button></button><p></p></div> calls=[["tried"]]'] } */
// Asking Glimmer again and again would hang the page.
import { useRef } from 'react';
import { createRoot } from 'react-dom/client';
import Broken from './create-root-fails/broken';

export default function Opener({ log }) {
  const box = useRef(null);
  return (
    <div>
      <button onClick={() => createRoot(box.current).render(<Broken log={log} />)} />
      <p ref={box} />
    </div>
  );
}
