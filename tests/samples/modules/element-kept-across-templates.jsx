/* sample { props: { on: true, log }, steps: [{ click: 'b' }, { select: ['select', 'y'] }, { type: ['input', 'ab'] }, { props: { on: false } },
   { type: ['input', 'c'] }, { props: { on: true } }, { click: 'b' }] } */
import { useState } from 'react';
function Count() {
  const [n, setN] = useState(0);
  return <b onClick={() => setN(n + 1)}>{n}</b>;
}
const Either = ({ on, a, b }) => (on ? a : b);
const pick = (
  <select>
    <option>x</option>
    <option>y</option>
  </select>
);
export default ({ on, log }) => (
  <Either
    on={on}
    a={
      <form title="a" style={{ top: 1 }} onKeyDown={() => log('a')}>
        a
        <label>
          <input onBlur={() => log('blur')} />
        </label>
        <Count />
        {pick}
      </form>
    }
    b={
      <form onKeyDown={() => log('b')}>
        <hr />
        <label>{[<input key={undefined} name="b" />][0]}!</label>
        <Count />
        {pick}
      </form>
    }
  />
);
