/* sample { props: { on: true, log }, steps: [{ click: 'b' }, { click: 'b' }, { props: { on: false } }, { click: 'b' }] } */
import { useLayoutEffect, useSyncExternalStore } from 'react';
const listeners = new Set();
let value = 0;
const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
const add = () => (value++, listeners.forEach((listener) => listener()));
function Half({ log }) {
  const half = useSyncExternalStore(subscribe, () => value >> 1);
  // Before the subscription.
  useLayoutEffect(() => [add(), add()][0], []);
  log(half);
  return <i>{half}</i>;
}
export default ({ on, log }) => (
  <p>
    <b onClick={() => log('listeners', listeners.size, add())}>add</b>
    {on && <Half log={log} />}
  </p>
);
