/* sample { props: { word: 'a', log }, steps: [{ click: 'b' }, { props: { word: 'b' } }, { click: 'b' }, { props: { word: '' } }, { click: 'b' }] } */
import { forwardRef, useImperativeHandle, useRef } from 'react';
const Forwarded = forwardRef(({ word }, ref) => useImperativeHandle(ref, () => ({ word }), [word]) ?? null);
const AsProp = ({ ref }) => <input ref={ref} />;
export default function ({ word, log }) {
  const [handle, field] = [useRef(), useRef()];
  return (
    <p>
      <b onClick={() => log(handle.current, field.current?.localName)}>ask</b>
      {word && [<Forwarded key="a" ref={handle} word={word} />, <AsProp key="b" ref={field} />]}
    </p>
  );
}
