/* sample { props: { on: false, log }, steps: [{ props: { on: true } }, { click: 'footer b' }, { props: { on: false } }] } */
import { createContext, useContext, useState } from 'react';
import { createPortal } from 'react-dom';
const Word = createContext('none');
function Note() {
  const [n, setN] = useState(0);
  return (
    <b onClick={() => setN(n + 1)}>
      {useContext(Word)}
      {n}
    </b>
  );
}
export default function ({ on }) {
  const [target, setTarget] = useState(null);
  return (
    <Word value="given">
      <footer ref={setTarget}>kept</footer>
      {on && createPortal(<Note />, target)}
    </Word>
  );
}
