/* sample { throws: /<(Fidgety|\w\w)> sets its state in every render/ } */
// A production build shortens the name in the message.
import { useState } from 'react';
export default function Fidgety() {
  const [n, setN] = useState(0);
  setN(n + 1);
  return <p />;
}
