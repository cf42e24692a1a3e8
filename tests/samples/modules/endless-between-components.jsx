/* sample { throws: /<(Parent|\w\w)> renders without end/ } */
// A production build shortens the name in the message.
import { useState } from 'react';

const Child = ({ bump }) => void bump();

export default function Parent() {
  const [n, setN] = useState(0);
  return <Child bump={() => setN(n + 1)} />;
}
