/* sample { throws: /<(Restless|\w\w)> renders without end/ } */
// A production build shortens the name in the message.
import { useLayoutEffect, useState } from 'react';
export default function Restless() {
  const [n, setN] = useState(0);
  useLayoutEffect(() => setN(n + 1));
  return <p>{n}</p>;
}
