/* sample { steps: [{ click: 'b' }, { click: 'i' }] } */
import { useCallback, useEffect, useState } from 'react';
window.describeVisit = (page) => `seen ${page}`;
export default function () {
  const [text, setText] = useState('');
  useEffect(() => setText(describeVisit('effect')), []);
  function onBold() {
    setText(describeVisit('handler'));
  }
  const onItalic = useCallback(() => setText(describeVisit('callback')), []);
  return (
    <p>
      <b onClick={onBold}>{text}</b>
      <i onClick={onItalic}>i</i>
    </p>
  );
}
