/* sample { props: { on: true }, steps: [{ click: 'b' }, { click: 'u b' }, { click: 'button' }, { props: { on: false } }, { click: 'button' }] } */
import { useState } from 'react';
function Counter({ label = 'none', icon }) {
  const [n, setN] = useState(0);
  return (
    <b onClick={() => setN(n + 1)}>
      {label}
      {n}
      {icon}
    </b>
  );
}
const Frame = ({ on, children }) => (on ? <u title="on">{children}</u> : <u>{children}.</u>);
export default function ({ on }) {
  const [word, setWord] = useState('');
  return (
    <div>
      {on ? <Counter label="on" icon={<i />} /> : <Counter />}
      <Frame on={on}>
        <Counter />
      </Frame>
      {on ? (
        <button onClick={() => setWord('on')}>a{word}</button>
      ) : (
        <button onClick={() => setWord('off')}>b{word}</button>
      )}
    </div>
  );
}
