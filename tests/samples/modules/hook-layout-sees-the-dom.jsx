/* sample { props: { text: 'a', log }, steps: [{ props: { text: 'abc' } }, { props: { text: '' } }] } */
import { useLayoutEffect, useRef, useState } from 'react';
function Measured({ text, log }) {
  const box = useRef(null);
  const [length, setLength] = useState(-1);
  useLayoutEffect(() => {
    const element = box.current;
    setLength(element.textContent.length);
    return () => log(element.isConnected, element.textContent);
  }, [text]);
  return (
    <p>
      <b ref={box}>{text}</b>
      {length}
    </p>
  );
}
export default ({ text, log }) => (text ? <Measured text={text} log={log} /> : null);
