/* sample { props: { n: 1, log }, steps: [{ props: { n: 2 } }, { props: { n: 2 } }, { props: { n: 0 } }] } */
import { useEffect, useInsertionEffect, useLayoutEffect } from 'react';
function useAll(name, n, log) {
  const effect = (kind) => () => {
    log(`+${kind} ${name}`);
    return () => log(`-${kind} ${name}`);
  };
  useEffect(effect('always'));
  useEffect(effect('passive'), [n]);
  useLayoutEffect(effect('layout'), [n]);
  useInsertionEffect(effect('insertion'), [n]);
  useEffect(effect('once'), []);
}
function Part({ name, n, log, children }) {
  useAll(name, n, log);
  return <p>{children}</p>;
}
export default ({ n, log }) => (
  <div>
    <Part name="first" n={n} log={log} />
    {n > 0 && (
      <Part name="outer" n={n} log={log}>
        <Part name="inner" n={n} log={log} />
      </Part>
    )}
  </div>
);
