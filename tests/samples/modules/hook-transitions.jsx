/* sample { steps: [{ click: 'b' }, { click: 'i' }] } */
import { startTransition, useDeferredValue, useState, useTransition } from 'react';
export default function () {
  const [n, setN] = useState(0);
  const [isPending, start] = useTransition();
  return (
    <p>
      <b onClick={() => start(() => setN(n + 1))}>{useDeferredValue(n)}</b>
      <i onClick={() => startTransition(() => setN(n + 10))}>{String(isPending)}</i>
    </p>
  );
}
