/* sample { props: { log }, steps: [...Array(12).fill({ click: 'button' }), { click: 'b' }], since: '5.0',
   html: [...Array(13).fill(''), ' calls=[[{"mounts":12000,"effects":0,"listeners":0,"subscriptions":0,"isFlat":true}]]'].map((calls) => `<button>.</button><b>.</b>${calls}`) } */
import { createContext, useContext, useEffect, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';

const counts = { mounts: 0, effects: 0, listeners: 0, subscriptions: 0 };
const Round = createContext(0);
const heaps = [];
const subscribe = () => (counts.subscriptions++, () => counts.subscriptions--);

function Row({ id }) {
  // Each row that stayed in memory would show in the heap.
  const [ballast] = useState(() => Array(200).fill(id + 0.5));
  useSyncExternalStore(subscribe, () => 0);
  useEffect(() => (counts.mounts++, counts.effects++, () => counts.effects--), []);
  const row = <i onClick={() => ballast}>{useContext(Round)}</i>;
  return id % 10 ? row : <NothingLeaksFrame head={row}>{row}</NothingLeaksFrame>;
}

/** Counts the listeners that come and go on the rows' elements. */
function counting(work) {
  const { prototype } = HTMLElement;
  for (const [method, change] of Object.entries({ addEventListener: 1, removeEventListener: -1 })) {
    prototype[method] = function (...args) {
      if (this.localName === 'i') counts.listeners += change;
      return EventTarget.prototype[method].apply(this, args);
    };
  }
  work();
  delete prototype.addEventListener;
  delete prototype.removeEventListener;
}

function measure() {
  // An ordinary collection can leave a whole round's rows that only the engine still holds.
  window.gc({ type: 'major', execution: 'sync', flavor: 'last-resort' });
  heaps.push(performance.memory.usedJSHeapSize);
}

export default function ({ log }) {
  const [length, setLength] = useState(0);
  const round = () => (measure(), counting(() => [1000, 0].forEach((next) => flushSync(() => setLength(next)))));
  // The first two rounds warm the engine up.
  const report = () => (measure(), log({ ...counts, isFlat: heaps.at(-1) - heaps[2] < 1e6 || heaps }));
  return (
    <Round value={1}>
      <button onClick={round}>.</button>
      <b onClick={report}>.</b>
      {Array.from({ length }, (_, id) => (
        <Row key={id} id={id} />
      ))}
    </Round>
  );
}
