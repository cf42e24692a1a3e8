/* sample { props: { start: 1, on: true },
   steps: [{ click: 'b' }, { click: 'i' }, { props: { start: 50 } }, { props: { on: false } }, { props: { on: true } }] } */
import { useState } from 'ember-cli-jsx-templates/hooks';
function Counter({ start }) {
  const [n, setN] = useState(() => start);
  return (
    <p>
      {n}
      <b
        onClick={() => {
          setN((v) => v + 1);
          setN((v) => v + 1);
        }}
      >
        updater
      </b>
      <i
        onClick={() => {
          setN(n + 1);
          setN(n + 1);
        }}
      >
        snapshot
      </i>
    </p>
  );
}
export default ({ start, on }) => (
  <div>
    {on && <Counter start={start} />}
    <Counter start={10} />
  </div>
);
