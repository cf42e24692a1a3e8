/* sample { props: { rows: [{ id: 1, name: 'a' }, { id: 2, name: 'b' }], mark: '!', log },
   steps: [{ click: 'li:first-child' }, { props: { rows: [{ id: 2, name: 'B' }, { id: 1, name: 'A' }] } }, { click: 'li:first-child' },
     { props: { mark: '?' } }, { click: 'li:last-child' }, { click: 'button' }, { click: 'button' }] } */
import { useState } from 'react';

let now = 0;
const clock = () => now;

// `start` is computed as it renders, although only the handler reads it.
const Stopwatch = ({ start, log }) => <button onClick={() => log(++now - start)}>lap</button>;

export default function ({ rows, mark, log }) {
  const [shown, setShown] = useState('');
  return (
    <>
      <ul>
        {rows.map((row, index) => (
          <li key={row.id} onClick={(event) => setShown(shown + index + row.name + mark + event.type)}>
            {row.name}
          </li>
        ))}
      </ul>
      <p>{shown}</p>
      <Stopwatch start={clock()} log={log} />
    </>
  );
}
