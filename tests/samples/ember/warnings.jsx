/* sample { props: { log }, steps: [{ click: 'b' }, { click: 'b' }],
   html: ['<input value><b>0</b>', '<input value="1"><b>1</b><p><i></i></p><dl><i></i></dl><u></u><u></u><s></s><s></s>',
     '<input value="2"><b>2</b> calls=[["Each child in a list","Each child in a list","Encountered two chil","A component is chang"]]'] } */
import { useState } from 'react';

const seen = [];

export default function Careless({ log }) {
  const [n, setN] = useState(0);
  function next() {
    if (n) return (log(...seen), setN(2));
    const { error } = console;
    console.error = (text) => seen.push(text.slice(0, 20));
    setTimeout(() => (console.error = error));
    setN(1);
  }
  return (
    <>
      <input value={n || undefined} />
      <b onClick={next}>{n}</b>
      {n === 1 && (
        <>
          <p>
            {[1].map(() => (
              <i />
            ))}
          </p>
          <dl {...{}}>
            {[1].map(() => (
              <i />
            ))}
          </dl>
          {[1, 1].map((key) => (
            <u key={key} />
          ))}
          <s />
          <s />
        </>
      )}
    </>
  );
}
