/* sample { throws: /<Fidgety> sets its state in every render/ } */
import { useState } from 'react';
export default function Fidgety() {
  const [n, setN] = useState(0);
  setN(n + 1);
  return <p />;
}
