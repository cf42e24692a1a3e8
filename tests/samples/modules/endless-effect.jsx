/* sample { throws: /<Restless> renders without end/ } */
import { useLayoutEffect, useState } from 'react';
export default function Restless() {
  const [n, setN] = useState(0);
  useLayoutEffect(() => setN(n + 1));
  return <p>{n}</p>;
}
