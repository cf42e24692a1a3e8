/* sample { props: { ids: ['a', 'b'] }, steps: [{ click: 'b' }, { props: { ids: ['c', 'b', 'a'] } }] } */
import { useState } from 'react';
function Row({ id }) {
  const [n, setN] = useState(0);
  return (
    <b onClick={() => setN(n + 1)}>
      {id}
      {n}
    </b>
  );
}
export default ({ ids }) => ids.map((id) => <Row key={id} id={id} />);
