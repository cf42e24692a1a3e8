/* sample { props: { a: 1, b: 1, log }, steps: [{ props: { b: 2 } }, { props: { a: 2 } }] } */
import { createRef, memo, useCallback, useDebugValue, useId, useMemo, useRef } from 'react';
const Child = memo(({ read, log }) => log('child', read()) ?? null);
export default function ({ a, b, log }) {
  const doubled = useMemo(() => log('memo') ?? a * 2, [a]);
  const read = useCallback(() => a, [a]);
  const renders = useRef(0);
  const [id, other] = [useId(), useId()];
  const firstId = useRef(id);
  useDebugValue(a);
  return (
    <p>
      {doubled} {b} {++renders.current} {String(id !== other && id === firstId.current)} {String(createRef().current)}
      <Child read={read} log={log} />
    </p>
  );
}
