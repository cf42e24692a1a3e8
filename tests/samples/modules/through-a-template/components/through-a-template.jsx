/* sample { props: { n: 1, log }, steps: [{ click: 'h1 b' }, { type: ['input', 'x'] }, { props: { n: 2 } }, { click: 'li b' }, { props: { n: 0 } }] } */
import { createContext, useContext, useEffect, useState } from 'react';
import Frame from './through-a-template-frame';
const Level = createContext(0);
function Count({ name, log }) {
  const [n, setN] = useState(0);
  const level = useContext(Level);
  useEffect(() => (log(`+${name}`), () => log(`-${name}`)), [level]);
  return (
    <b onClick={() => setN(n + 1)}>
      {n} at {level}
    </b>
  );
}
export default function ({ n, log }) {
  useEffect(() => log('top'), [n]);
  return (
    <Level value={n}>
      {n > 0 && (
        <Frame
          head={<Count name="head" log={log} />}
          note={n > 1 && ['a', <i key="i" />]}
          row={(name) => <Count name={name} log={log} />}
          {...(n > 1 && { title: 't' })}
        >
          <Count name="child" log={log} />
        </Frame>
      )}
    </Level>
  );
}
