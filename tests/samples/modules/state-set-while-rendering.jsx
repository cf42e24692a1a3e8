/* sample { props: { n: 1, log }, steps: [{ props: { n: 5 } }] } */
import { useEffect, useState } from 'react';
export default function ({ n, log }) {
  const [reached, setReached] = useState(0);
  if (reached < n) setReached(reached + 1);
  useEffect(() => log(reached));
  return <p>{reached}</p>;
}
