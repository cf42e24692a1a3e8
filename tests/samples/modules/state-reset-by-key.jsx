/* sample { props: { id: 1 }, steps: [{ click: 'b' }, { props: { id: 2 } }] } */
import { useState } from 'react';
function Toggle() {
  const [on, setOn] = useState(false);
  return <b onClick={() => setOn(!on)}>{on ? 'on' : 'off'}</b>;
}
export default ({ id }) => <Toggle key={id} />;
