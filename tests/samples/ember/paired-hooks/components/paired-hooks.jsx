/* sample { props: { step: 2 }, steps: [{ click: 'b' }, { click: 'i' }], html: ['<b>0</b><i>Nemo 4</i>', '<b>2</b><i>Nemo 4</i>', '<b>2</b><i>Al 2</i>'], warns: /@ember\/component|classic|extend/i } */
import { useState } from 'react';
export default function ({ step }) {
  const [n, setN] = useState(0);
  return (
    <>
      <b onClick={() => setN(n + step)}>{n}</b>
      <i onClick={() => this.set('who', 'Al')}>
        {this.who} {who.length}
      </i>
    </>
  );
}
