/* sample { props: { log }, steps: [{ click: 'b' }] } */
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
export default function ({ log }) {
  const [n, setN] = useState(0);
  useEffect(() => log('effect', n), [n]);
  function add({ target }) {
    flushSync(() => setN(1));
    log(target.textContent);
    setN(2);
    log(target.textContent);
  }
  return <b onClick={add}>{n}</b>;
}
