/* sample { props: { mode: 'hidden', n: 1, log }, pause: 40, steps: [{ props: { mode: 'visible' } }, { type: ['input', 'a'] }, { click: 'hr' }, { props: { mode: 'hidden' } }, { props: { n: 2 } }, { props: { mode: 'visible' } }] } */
import { Activity, Profiler, useEffect, useLayoutEffect, useState } from 'react';

function Draft({ n, log }) {
  const [ref] = useState(() => (input) => void log('ref', !!input));
  useLayoutEffect(() => (log('layout', n), () => log('layout undone', n)), [n, log]);
  useEffect(() => (log('effect'), () => log('effect undone')), [log]);
  return (
    <>
      draft {n}
      <input ref={ref} />
      {n > 1 && <p>more</p>}
    </>
  );
}

export default ({ mode, n, log }) => (
  <Profiler id="tabs" onRender={() => {}}>
    <Activity mode={mode}>
      <Draft n={n} log={log} />
    </Activity>
    <hr />
  </Profiler>
);
