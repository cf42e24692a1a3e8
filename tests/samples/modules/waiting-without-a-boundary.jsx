/* sample { pause: 100, steps: [{ click: 'b' }] } */
import { use, useState } from 'react';

const pages = [];
const load = (n) => (pages[n] ??= new Promise((resolve) => setTimeout(resolve, 5, n)));

export default function Page() {
  const [n, setN] = useState(1);
  return <b onClick={() => setN(n + 1)}>{use(load(n))}</b>;
}
